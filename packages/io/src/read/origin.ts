import type { Instance } from '@ooebp/core';
import type { Draft } from '../table/draft.js';

/** What an instance was made from. A writer can copy the file's own lines, and a later limit can be converted. */
type Origin = Pick<Draft, 'rows' | 'scale'>;

const ORIGINS = new WeakMap<Instance, Origin>();

export function rememberOrigin(instance: Instance, { rows, scale }: Origin): void {
  ORIGINS.set(instance, { rows, scale });
}

export function originOf(instance: Instance): Origin {
  return ORIGINS.get(instance) ?? {};
}

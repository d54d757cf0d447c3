import { FormatError, type LimitOptions } from '@ooebp/core';
import { hasLimits, needsCharging, quote } from '@ooebp/core/internal';
import type { Snapshot } from './packer.js';

const FORMAT = 'ooebp-packer/1';
/** A release that knows no limits and no `maxSize` refuses this, and so cannot resume without them. */
const LIMITED_FORMAT = 'ooebp-packer/2';
/** The same for a release that knows no costs, no Best Fit and First Fit, and only its own learner under limits. */
const CHARGED_FORMAT = 'ooebp-packer/3';
const FORMATS: readonly unknown[] = [FORMAT, LIMITED_FORMAT, CHARGED_FORMAT];

/** Two 32-bit hashes of a JSON value. The order of keys does not count: databases change it. */
function checksumOf(content: unknown): string {
  let [first, second] = [0x811c9dc5, 0x2545f491];
  const feed = (text: string): void => {
    for (let i = 0; i < text.length; i++) {
      first = Math.imul(first ^ text.charCodeAt(i), 0x01000193);
      second = Math.imul((second >>> 13) ^ second ^ text.charCodeAt(i), 0x5bd1e995);
    }
  };
  const visit = (value: unknown, depth: number): void => {
    if (typeof value !== 'object' || value === null || depth > 16) {
      return feed(`${typeof value === 'string' ? '"' : ''}${depth > 16 ? '' : String(value)},`);
    }
    feed(Array.isArray(value) ? '[' : '{');
    const entries = Array.isArray(value)
      ? value
      : Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
    for (const entry of entries) {
      visit(entry, depth + 1);
    }
    feed(']');
  };
  visit(content, 0);
  return [first, second].map((hash) => (hash >>> 0).toString(16).padStart(8, '0')).join('');
}

function formatFor(fields: Record<string, unknown>): string {
  const isNew =
    /^(best|first)-fit$/.test(String(fields.algorithm)) ||
    (hasLimits(fields) && /^adaptive/.test(String(fields.algorithm)));
  if (isNew || needsCharging(fields)) {
    return CHARGED_FORMAT;
  }
  return hasLimits(fields) || 'maxSize' in fields ? LIMITED_FORMAT : FORMAT;
}

export function sealSnapshot(fields: Record<string, unknown>): Snapshot {
  const content = { format: formatFor(fields), ...fields };
  return { ...content, checksum: checksumOf(content) } as unknown as Snapshot;
}

export function isOfReleasedLearner(snapshot: Snapshot): boolean {
  return (
    snapshot.format === LIMITED_FORMAT &&
    hasLimits(snapshot as LimitOptions) &&
    snapshot.algorithm !== 'next-fit'
  );
}

/** Takes a snapshot or its JSON text, and makes sure that it is whole. */
export function unsealSnapshot(stored: unknown): Snapshot {
  const fail = (reason: string): FormatError => new FormatError(reason, { place: 'snapshot' });
  let value = stored;
  try {
    if (typeof stored === 'string') {
      value = JSON.parse(stored.replace(/^\uFEFF/, ''));
    }
  } catch (error) {
    throw fail(`it is damaged: not valid JSON (${(error as Error).message})`);
  }
  const { checksum, ...content } = (value ?? {}) as Record<string, unknown>;
  if (!FORMATS.includes(content.format)) {
    const newer = typeof content.format === 'string' && content.format.startsWith('ooebp-packer/');
    const hint = newer ? '; a newer ooebp may have written it' : '';
    throw fail(
      `its format is ${quote(content.format)}, not one of "${FORMAT}" to "${CHARGED_FORMAT}"${hint}`,
    );
  }
  if (checksum !== checksumOf(content)) {
    throw fail('it is damaged: its content no longer matches its checksum');
  }
  return content as Snapshot;
}

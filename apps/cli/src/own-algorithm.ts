// An algorithm of the user's, from a module whose default export makes a packer.
import { realpathSync } from 'node:fs';
import { parse } from 'node:path';
import { pathToFileURL } from 'node:url';
import { quote } from '@ooebp/core';
import type { OwnAlgorithm } from '@ooebp/weight-analysis';
import { concerning, UsageError } from './failure.js';
import type { Spec } from './spec.js';
import { noteOnce } from './terminal.js';

const SHAPE = 'export default (capacity) => ({ add(size) { … } })';

/** The user's code threw, which is no fault of ours. */
export class OwnCodeError extends UsageError {}

export function isModule(subject: string): boolean {
  return /\.[cm]?[jt]s$/i.test(subject);
}

export function noteRounding(name: string): void {
  noteOnce(
    `Some sizes have too many digits to be whole numbers, so ${name} got them rounded up, with a capacity of 2^48.`,
  );
}

/** @param path The module's real path, as a stack trace has it. */
function failure(file: string, path: string, when: string, error: unknown): OwnCodeError {
  const stack = error instanceof Error ? (error.stack ?? '') : '';
  const places = [pathToFileURL(path).href, path].map((name) => stack.split(`${name}:`)[1]);
  const line = /^\d+/.exec(places.find(Boolean) ?? '')?.[0];
  // Node does not say where a module's syntax is wrong, unless it is asked to check the file.
  const advice =
    error instanceof SyntaxError && !line ? `. "node --check ${file}" shows where` : '';
  const reason = error instanceof Error ? `${error.name}: ${error.message}` : quote(error);
  return new OwnCodeError(
    `${file}${line ? `, line ${line},` : ''} failed ${when}: ${reason.replace(/\.$/, '')}${advice}`,
  );
}

/** Runs the module. Its factory gets any settings of the spec beside the limits. */
export async function loadOwnAlgorithm(spec: Spec): Promise<{ own: OwnAlgorithm; name: string }> {
  const file = spec.subject;
  const path = await concerning(file, () => realpathSync(file));
  const { default: factory } = (await import(pathToFileURL(path).href).catch((error: unknown) => {
    throw failure(file, path, 'to load', error);
  })) as { default?: OwnAlgorithm };
  if (typeof factory !== 'function') {
    throw new UsageError(`${file} must have a function as its default export, as in ${SHAPE}`);
  }
  const settings = spec.others(['name', 'max-open-bins']);

  const own: OwnAlgorithm = (capacity, limits) => {
    let packer: ReturnType<OwnAlgorithm>;
    try {
      const options = settings.length > 0 ? { ...Object.fromEntries(settings), ...limits } : limits;
      packer = factory(capacity, options);
    } catch (error) {
      throw failure(file, path, 'to make a packer', error);
    }
    if (typeof packer?.add !== 'function') {
      throw new UsageError(`${file} must return an object with a method add, as in ${SHAPE}`);
    }
    let item = 0;
    return {
      add(size) {
        try {
          return packer.add(size);
        } catch (error) {
          throw failure(file, path, `on the item at index ${item}, of size ${size}`, error);
        } finally {
          item++;
        }
      },
      get justGaveUp() {
        return packer.justGaveUp;
      },
    };
  };
  const suffix = spec
    .others([])
    .map(([key, value]) => `${key}=${value}`)
    .join(',');
  return { own, name: `${parse(file).name}${suffix && `:${suffix}`}` };
}

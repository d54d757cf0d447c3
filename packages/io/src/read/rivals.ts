// A refusal's advice is tried before it is given, together with whatever further options each choice then needs.
import { FormatError, OoebpError, parseSize, type Rival } from '@ooebp/core';
import { rowsOf } from '@ooebp/core/internal';
import { shortened } from '../describe.js';
import { choicesOf } from '../doubt.js';
import type { Problem, ReadOptions } from '../problem.js';
import { showSize } from './restate.js';

const MOST = { trials: 40, rivals: 12, items: 3, /** Doubts in a row. */ depth: 4 };

type Read = (options: ReadOptions) => Promise<readonly Problem[]>;

/** Such as `4 × rail (600)`. With `asRead`, a size is what it was taken for, and not what was written. */
export function firstItemsOf(problem: Problem, most: number, asRead: boolean = false): string[] {
  const { rows, counts } = rowsOf(problem.instance);
  const first: number[] = [];
  for (let row = 0; row < rows.itemCount && first.length < most; row++) {
    first.push(...(counts?.byRow[row] === 0 ? [] : [row]));
  }
  return first.map((row) => {
    const { name, size, written: own = size } = rows.itemAt(row);
    const written = asRead ? showSize(problem, parseSize(size)) : own;
    const count = counts?.byRow[row] ?? 1;
    const item =
      name === undefined
        ? shortened(written, 20)
        : `${shortened(name, 24)} (${shortened(written, 20)})`;
    return count === 1 ? item : `${count} × ${item}`;
  });
}

async function rivalsOf(doubt: FormatError, read: Read): Promise<Rival[]> {
  const rivals: Rival[] = [];
  let trials = 0;
  const tryChoices = async (
    error: FormatError,
    chosen: ReadOptions,
    depth: number,
  ): Promise<void> => {
    for (const choice of choicesOf(error).slice(0, MOST.trials - trials)) {
      const options = { ...chosen, ...choice } as Rival['options'];
      trials++;
      try {
        const [problem] = await read(options);
        const rival = {
          options,
          items: problem
            ? firstItemsOf(problem, MOST.items, 'decimal' in options || 'unit' in options)
            : [],
        };
        // Another layout is only worth showing if it reads something else.
        const isRepeat =
          options.layout !== undefined &&
          rivals.some(
            (other) => !other.options.layout && other.items.join() === rival.items.join(),
          );
        rivals.push(...(isRepeat ? [] : [rival]));
      } catch (next) {
        if (!(next instanceof OoebpError)) {
          throw next;
        }
        if (!(next instanceof FormatError) || next.message === error.message) {
          continue;
        }
        const before = rivals.length;
        if (depth < MOST.depth && !Object.hasOwn(options, next.remedy?.option ?? '')) {
          await tryChoices(next, options, depth + 1);
        }
        if (rivals.length === before && !choice.layout) {
          rivals.push({ options, items: [], next });
        }
      }
    }
  };
  await tryChoices(doubt, {}, 1);
  const working = rivals.filter(({ next }) => !next);
  return (working.length > 0 ? working : rivals).slice(0, MOST.rivals);
}

/** The same error with the readings that its advice leads to. `read` adds options to those that have failed. */
export async function withRivals(error: unknown, read: Read): Promise<unknown> {
  if (!(error instanceof FormatError) || choicesOf(error).length === 0) {
    return error;
  }
  const { reason, place, remedy } = error;
  return new FormatError(reason, { place, remedy, rivals: await rivalsOf(error, read) });
}

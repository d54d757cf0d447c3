// Checks a reading against the job. A wrong column or unit seldom gives sizes that suit the capacity.
import { type Exact, formatExact, quote, type SizeList, toFloat } from '@ooebp/core/internal';
import type { Draft } from '../table/draft.js';

/** Nobody needs a solver for items that together fill less of one bin. */
const TINY_SHARE = 0.02;
/** A slip of the unit or of the decimal mark is at least such a factor. */
const OUT_OF_SCALE = 100;
/** Among fewer sizes, or more, one that stands out is no surprise. */
const SCALE_TELLS = { from: 4, to: 100_000 };

/** A column of zeros is more often one of formulas that were never calculated than a real one. */
function emptinessNote(sizes: SizeList): string | undefined {
  if (sizes.length === 0) {
    return 'There are no items.';
  }
  return sizes.firstAbove(0) < 0 && sizes.allNumbers ? 'Every size is 0.' : undefined;
}

function tininessNote({ sizes, counts }: Draft, capacity: number): string | undefined {
  let total = 0;
  for (let row = 0; row < sizes.length && total < TINY_SHARE * capacity; row++) {
    total += toFloat(sizes.at(row)) * (counts?.[row] ?? 1);
  }
  const percent = Number(((100 * total) / capacity).toPrecision(2));
  return sizes.length > 1 && total < TINY_SHARE * capacity
    ? `All items together fill only ${percent}% of one bin. Check the column of sizes and its unit.`
    : undefined;
}

function scaleNote({ sizes, rows, scale, placeOf }: Draft): string | undefined {
  // Whoever writes several units has minded them.
  if (
    (scale?.spellings.size ?? 0) > 1 ||
    sizes.length < SCALE_TELLS.from ||
    sizes.length > SCALE_TELLS.to
  ) {
    return undefined;
  }
  const floats = sizes.floats.subarray(0, sizes.length);
  const sorted = floats.filter((size) => size > 0).sort();
  const last = sorted.length - 1;
  const isLarge = sorted[last] >= OUT_OF_SCALE * sorted[last - 1];
  if (sorted.length < SCALE_TELLS.from || !(isLarge || OUT_OF_SCALE * sorted[0] <= sorted[1])) {
    return undefined;
  }
  const row = floats.indexOf(sorted[isLarge ? last : 0]);
  const size = quote(rows?.writtenAt?.(row) || formatExact(sizes.at(row)));
  return `The size ${size} in ${placeOf(row)} is over ${OUT_OF_SCALE} times ${isLarge ? 'larger' : 'smaller'} than any other. Check its unit and its decimal mark.`;
}

/** A split has no capacity, and a group may well be small. */
export function jobNotes(draft: Draft, capacity: Exact | undefined): string[] {
  const empty = emptinessNote(draft.sizes);
  const notes = empty
    ? [empty]
    : [
        capacity !== undefined && !draft.groups && tininessNote(draft, toFloat(capacity)),
        scaleNote(draft),
      ];
  return notes.filter((note) => typeof note === 'string');
}

export function caseNotes(groups: Iterable<string>): string[] {
  const seen = new Map<string, string>();
  for (const group of groups) {
    const other = seen.get(group.toLowerCase());
    if (other !== undefined) {
      return [
        `The groups ${quote(other)} and ${quote(group)} differ only in letter case, and were kept apart.`,
      ];
    }
    seen.set(group.toLowerCase(), group);
  }
  return [];
}

import { quote } from '../errors.js';
import { type Instance, rowsOf } from '../instance.js';
import { isList } from '../options.js';
import type { BinPattern } from '../patterns.js';
import { ownLevel } from './check-packing.js';
import { isBelow, plus, type Ratio, ZERO } from './ratio.js';
import type { Sequence } from './sequence.js';
import type { Violation } from './violation.js';

const isCount = (value: number): boolean => Number.isSafeInteger(value) && value > 0;

/** Patterns come from files, so no type is trusted. */
export function checkForm(pattern: BinPattern, rowCount: number): string | undefined {
  if (!isCount(pattern?.count)) {
    return `has the count ${quote(pattern?.count)}, which is not a whole number of at least 1`;
  }
  if (!isList(pattern.items) || pattern.items.length === 0) {
    return 'has no items';
  }
  const bad = pattern.items.findIndex(
    (lot) =>
      !isList(lot) ||
      lot.length !== 2 ||
      !isCount(lot[1]) ||
      !Number.isInteger(lot[0]) ||
      lot[0] < 0 ||
      lot[0] >= rowCount,
  );
  return bad < 0
    ? undefined
    : `needs a row from 0 to ${rowCount - 1} and a whole number of copies in its entry ${bad}`;
}

/** The items of one row are equal, so any patterns can be dealt out in order, and only each one's last item matters. */
export function checkRule(
  instance: Instance,
  rows: Sequence,
  lots: BinPattern['items'],
): Omit<Violation, 'item' | 'bin'> | undefined {
  const show = (level: Ratio): string => ownLevel(level, instance).replace(/^(.{80}).+/, '$1…');
  const [top, bottom] = rows.sizeAt(lots.reduce((last, [step]) => Math.max(last, step), 0));
  const load = lots.reduce((sum, [step, copies]) => {
    const [n, d] = rows.sizeAt(step);
    return plus(sum, [n * BigInt(copies), d]);
  }, ZERO);
  const body = plus(load, [-top, bottom]);
  if (!isBelow(body, rows.capacity)) {
    const message = `has a load of ${show(body)} before its last item, which has already reached the capacity ${show(rows.capacity)}`;
    return { kind: 'closed-bin', message };
  }
  if (rows.hardLimit && isBelow(rows.hardLimit, load)) {
    const message = `has a load of ${show(load)}, and the capacity plus the allowed overflow is ${show(rows.hardLimit)}`;
    return { kind: 'overflow', message };
  }
  const held = lots.reduce((sum, [, copies]) => sum + copies, 0);
  return held > rows.maxItems
    ? { kind: 'item-count', message: `has ${held} items, and a bin holds at most ${rows.maxItems}` }
    : undefined;
}

/** Returns the number of bins, or the first violation. `rows` has one step for each row. */
export function checkPatterns(
  instance: Instance,
  rows: Sequence,
  patterns: readonly BinPattern[],
): number | Violation {
  if (!isList(patterns)) {
    return { kind: 'assignment', message: 'the patterns are not a list' };
  }
  const rowCount = rows.length + rows.setAside.length;
  const stepOf = new Int32Array(rowCount).fill(-1);
  for (let step = 0; step < rows.length; step++) {
    stepOf[rows.itemAt(step)] = step;
  }
  // A sum that a double no longer holds exactly is far above any row's count.
  const packed = new Float64Array(rowCount);
  for (const [index, pattern] of patterns.entries()) {
    const fault = checkForm(pattern, rowCount);
    if (fault) {
      return { kind: 'assignment', message: `pattern ${index} ${fault}` };
    }
    const { count, items } = pattern;
    const oversize = items.find(([row]) => stepOf[row] < 0);
    if (oversize && (instance.oversize === 'skip' || items.length > 1 || oversize[1] > 1)) {
      const fate = instance.oversize === 'skip' ? 'be skipped' : 'go alone';
      const message = `pattern ${index} holds row ${oversize[0]}, whose items are above the hard limit and must ${fate}`;
      return { kind: 'overflow', message };
    }
    const lots = items.map(([row, copies]) => [stepOf[row], copies] as const);
    const violation = oversize ? undefined : checkRule(instance, rows, lots);
    if (violation) {
      return { kind: violation.kind, message: `pattern ${index} ${violation.message}` };
    }
    items.forEach(([row, copies]) => (packed[row] += count * copies));
  }
  const { counts } = rowsOf(instance);
  const wantedOf = (row: number): number =>
    stepOf[row] < 0 && instance.oversize === 'skip' ? 0 : (counts?.byRow[row] ?? 1);
  const row = packed.findIndex((held, k) => held !== wantedOf(k));
  if (row >= 0) {
    const message = `the patterns hold ${packed[row]} items of row ${row}, but it has ${wantedOf(row)}`;
    return { kind: 'assignment', message };
  }
  return patterns.reduce((sum, { count }) => sum + count, 0);
}

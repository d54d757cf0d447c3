import type { BinType, CompactPacking, Packing } from '@ooebp/core';
import {
  checkFunction,
  checkObject,
  checkText,
  COST_OPTIONS,
  formatExact,
} from '@ooebp/core/internal';
import { checkNumbers, checkProblem } from './arguments.js';
import { checkPacked, costsOf } from './packed.js';
import type { Problem, Row } from './problem.js';
import { showSize } from './read/restate.js';

/**
 * A count with commas between its thousands, such as `1,200`.
 * @throws `OptionError` if it is no number.
 */
export function formatCount(count: number): string {
  checkNumbers({ count });
  // The first use of a locale takes a tenth of a short run of the command line.
  return Number.isSafeInteger(count)
    ? String(count).replace(/\B(?=(\d{3})+$)/g, ',')
    : count.toLocaleString('en');
}

/**
 * A count with its English noun, such as `1 bin` or `1,200 bins`.
 * @throws `OptionError` if the count is no number.
 */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/**
 * Text cut to so many characters, the last of them an ellipsis.
 * @throws `OptionError` if it is no string.
 */
export function shortened(text: string, length: number): string {
  checkText('text', text);
  const characters = [...text.slice(0, 2 * length + 1)];
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join('')}…`;
}

/**
 * An item with its size as the file has it.
 * @throws `OptionError` if it is no object.
 */
export function asWritten(row: Row): Pick<Row, 'name' | 'size'> {
  const { name, size, written } = checkObject('row', row);
  return { name, size: written ?? size };
}

export function describeCapacity({ instance, reading }: Problem): string {
  return shortened(reading.writtenCapacity ?? formatExact(instance.capacity), 40);
}

function describeLimits({ instance: { maxOverflow, maxItems }, reading }: Problem): string[] {
  const overflow = maxOverflow && (reading.writtenOverflow ?? formatExact(maxOverflow));
  return [
    ...(overflow ? [`overflow at most ${shortened(overflow, 40)}`] : []),
    ...(maxItems ? [`at most ${counted(maxItems, 'item')} a bin`] : []),
  ];
}

const COST_WORDS = {
  roundUp: { given: 'rounded up to', taken: 'rounding' },
  overhead: { given: 'overhead', taken: 'overhead' },
  spacing: { given: 'spacing', taken: 'spacing' },
};

function describeGivenCosts({ instance, reading }: Problem): string[] {
  return COST_OPTIONS.flatMap((option) => {
    const cost = instance[option];
    const text = cost && (reading.writtenCosts?.[option] ?? formatExact(cost));
    return text ? `${COST_WORDS[option].given} ${shortened(text, 40)}` : [];
  });
}

/**
 * What the costs took in a packing, as a sentence in the user's unit. Without costs, it is empty.
 * @throws `OptionError` if the packing is not one of the problem's items.
 */
export function describeCosts(
  problem: Problem,
  packing: Pick<Packing<unknown>, 'assignment'> | Pick<CompactPacking, 'patterns'>,
): string {
  const { instance } = checkProblem(problem);
  checkPacked(instance, packing);
  const totals = costsOf(instance, packing);
  const parts = COST_OPTIONS.flatMap((option) =>
    totals[option] ? `${showSize(problem, totals[option])} for ${COST_WORDS[option].taken}` : [],
  );
  return parts.length === 0 ? '' : `The costs took ${new Intl.ListFormat('en-GB').format(parts)}.`;
}

/**
 * What was read and how, in one line. It holds the file's own text, so escape it as you would that.
 * @param result With one for a stock, it names that in place of the capacity.
 * @throws `OptionError` if it is not given a problem.
 */
export function describeReading(problem: Problem, result: object = {}): string {
  return describeItems(
    problem,
    checkProblem(problem).instance.itemCount,
    describeStock(checkObject('result', result)),
  );
}

/** Such as `a stock of 3 types`, if the result is for one. Types that are out of stock, as those of other groups are, do not count. */
export function describeStock({
  stock,
}: object & { stock?: readonly BinType[] }): string | undefined {
  return stock && `a stock of ${counted(stock.filter(({ count }) => count !== 0).length, 'type')}`;
}

/** The same for so many items, such as those of all groups. */
export function describeItems(problem: Problem, itemCount: number, stock?: string): string {
  const { reading } = problem;
  const source = { option: '', file: ' (from the file)', default: ' (the default)' }[
    reading.capacityFrom
  ];
  const named = (label: string, title: string | undefined): string[] =>
    title ? [`${label} "${shortened(title, 40)}"`] : [];
  const units = reading.writtenUnits && new Intl.ListFormat('en-GB').format(reading.writtenUnits);
  return [
    counted(itemCount, 'item'),
    reading.bins === undefined
      ? (stock ?? `capacity ${describeCapacity(problem)}${source}`)
      : `split over ${counted(reading.bins, 'bin')}`,
    ...describeLimits(problem),
    ...describeGivenCosts(problem),
    `read as ${reading.format}`,
    ...named('column', reading.column),
    ...named('counts from', reading.countColumn),
    ...named('ordered by', reading.orderBy),
    ...named('grouped by', reading.groupBy),
    ...(units ? [`sizes in ${units}`] : []),
  ].join(', ');
}

/**
 * Notes name an option as the library does. This puts in what your application calls it, if
 * `nameOf` knows.
 * @throws `OptionError` for an argument of the wrong type.
 */
export function withOptionNames(
  note: string,
  nameOf: (option: string) => string | undefined,
): string {
  checkText('note', note);
  checkFunction('nameOf', nameOf);
  return note.replace(/\b[Tt]he option (\w+)/g, (words, option: string) => nameOf(option) ?? words);
}

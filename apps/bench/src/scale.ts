import { Random } from '@ooebp/core';
import { solve, verify } from '@ooebp/solver';
import { inOwnProcess } from './own-process.js';
import { printTable } from './table.js';

const CAPACITY = 1000;
const RANGES = ['1-1000', '100-700', '200-800'];

interface Flags {
  readonly items: number;
  readonly timeLimit: number;
  readonly only?: string;
}

async function measure(range: string, { items, timeLimit }: Flags): Promise<(string | number)[]> {
  const [least, most] = range.split('-').map(Number);
  const random = new Random(2);
  const sizes = new Float64Array(items).map(() => least + random.below(most - least + 1));
  let closeAt = Infinity;
  const result = await solve(sizes, {
    capacity: CAPACITY,
    timeLimit,
    onProgress: ({ binCount, lowerBound, seconds }) =>
      binCount <= 1.005 * lowerBound && (closeAt = Math.min(closeAt, seconds)),
  });
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  if (!verify(sizes, result, { capacity: CAPACITY }).valid) {
    throw new Error('the result is not valid');
  }
  const { binCount, lowerBound, seconds } = result;
  const excess = `${((100 * (binCount - lowerBound)) / lowerBound).toFixed(3)}%`;
  return [
    range,
    items,
    binCount,
    lowerBound,
    excess,
    closeAt.toFixed(1),
    seconds.toFixed(1),
    megabytes,
  ];
}

/** Each range gets a process of its own, so that its peak memory is its own. */
export async function benchScale(flags: Flags): Promise<void> {
  if (flags.only) {
    return console.log(JSON.stringify(await measure(flags.only, flags)));
  }
  const command = [
    'scale',
    '--items',
    String(flags.items),
    '--time-limit',
    String(flags.timeLimit),
  ];
  const rows = RANGES.map((range) => inOwnProcess<(string | number)[]>(command, range));
  printTable([
    ['sizes', 'items', 'bins', 'bound', 'above', 's to 0.5%', 's in all', 'peak MB'],
    ...rows,
  ]);
}

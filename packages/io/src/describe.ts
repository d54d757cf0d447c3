import type { Limits } from '@ooebp/core';
import { formatExact } from '@ooebp/core/internal';
import type { Problem } from './problem.js';

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function shortened(text: string, length: number): string {
  const characters = [...text.slice(0, 2 * length + 1)];
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join('')}…`;
}

function describeLimits({ maxOverflow, maxItems }: Limits): string[] {
  return [
    ...(maxOverflow ? [`overflow at most ${shortened(formatExact(maxOverflow), 40)}`] : []),
    ...(maxItems ? [`at most ${counted(maxItems, 'item')} a bin`] : []),
  ];
}

/** What was read and how, in one line. */
export function describeReading({ instance, reading }: Problem): string {
  const source = { option: '', file: ' (from the file)', default: ' (the default)' }[
    reading.capacityFrom
  ];
  const named = (label: string, title: string | undefined): string[] =>
    title ? [`${label} "${shortened(title, 40)}"`] : [];
  return [
    counted(instance.itemCount, 'item'),
    `capacity ${shortened(formatExact(instance.capacity), 40)}${source}`,
    ...describeLimits(instance),
    `read as ${reading.format}`,
    ...named('column', reading.column),
    ...named('counts from', reading.countColumn),
    ...named('ordered by', reading.orderBy),
    ...named('grouped by', reading.groupBy),
  ].join(', ');
}

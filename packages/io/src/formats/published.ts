// The formats of the public collections. Each declares its counts, which must match.
import { FormatError } from '@ooebp/core';
import { compareExact, Counts, type Exact, SizeList } from '@ooebp/core/internal';
import { checkLimit, LIMITS } from '../limits.js';
import { countAt, type Draft, exactAt } from '../table/draft.js';
import { Lines } from './lines.js';

function expectLine(lines: Lines, layout: string, ...widths: number[]): string[] {
  const line = lines.next();
  if (!line) {
    throw new FormatError(`the file ends where ${layout} should follow`, { place: lines.place() });
  }
  if (widths.includes(line.length)) {
    return line;
  }
  throw new FormatError(`expected ${layout}, but found ${line.length} values`, {
    place: lines.place(),
  });
}

function readCount(lines: Lines, text: string, what: string): number {
  const count = countAt(text, `number of ${what}`, lines.place);
  checkLimit(count, LIMITS.items, what, lines.place());
  return count;
}

function expectEnd(lines: Lines, count: number, what: string): void {
  if (!lines.next()) {
    return;
  }
  throw new FormatError(`the file goes on after the ${count} ${what} that it declares`, {
    place: lines.place(),
  });
}

/** `n`; `capacity unused`; then `id size priority`, ordered by priority and then id. */
export function readBenchmark(text: string): Draft {
  const lines = new Lines(text);
  const count = readCount(lines, expectLine(lines, 'the number of items', 1)[0], 'items');
  checkLimit(count, LIMITS.tableRows, 'rows', lines.place());
  const capacity = exactAt(expectLine(lines, 'the capacity', 1, 2)[0], 'capacity', lines.place);
  const rows: { fields: string[]; line: number; id: Exact; size: Exact; priority: Exact }[] = [];
  while (rows.length < count) {
    const fields = expectLine(
      lines,
      `"id size priority" of item ${rows.length + 1} of ${count}`,
      3,
    );
    const [id, size, priority] = ['id', 'size', 'priority'].map((what, i) =>
      exactAt(fields[i], what, lines.place),
    );
    rows.push({ fields, line: lines.number, id, size, priority });
  }
  expectEnd(lines, count, 'items');
  rows.sort((a, b) => compareExact(a.priority, b.priority) || compareExact(a.id, b.id));
  const sizes = new SizeList(count);
  for (const { size } of rows) {
    sizes.push(size);
  }
  return {
    capacity,
    sizes,
    rows: {
      columns: ['id', 'size', 'priority'],
      fieldsAt: (i) => rows[i].fields,
      nameAt: (i) => `id ${rows[i].fields[0]}`,
    },
    placeOf: (i) => `line ${rows[i].line}`,
    reading: { format: 'benchmark', orderBy: 'priority', notes: [] },
  };
}

/** `n`; `capacity`; then a size a line, or `size count` in the cutting-stock form. */
export function readBpplib(text: string): Draft {
  const lines = new Lines(text);
  const count = readCount(lines, expectLine(lines, 'the number of items', 1)[0], 'items');
  const capacity = exactAt(expectLine(lines, 'the capacity', 1)[0], 'capacity', lines.place);
  const sizes = new SizeList();
  const counts: number[] = [];
  for (let widths = [1, 2], total = 0; sizes.length < count;) {
    const line = expectLine(lines, `size ${sizes.length + 1} of ${count}`, ...widths);
    const copies = line.length === 1 ? 1 : countAt(line[1], 'count', lines.place);
    checkLimit((total += copies), LIMITS.countedItems, 'items', lines.place());
    sizes.push(exactAt(line[0], 'size', lines.place));
    counts.push(copies);
    widths = [line.length];
  }
  expectEnd(lines, count, 'sizes');
  const { byRow, starts, total } = new Counts(Float64Array.from(counts));
  return {
    capacity,
    sizes,
    counts: counts.every((copies) => copies === 1) ? undefined : byRow,
    placeOf: (row) => `item ${starts[row]}`,
    reading: { format: 'bpplib', notes: [], ...(total > count && { isCounted: true }) },
  };
}

/** The number of problems; then for each a name, `capacity n best`, and n sizes. */
export function readOrLibrary(text: string): Draft[] {
  const lines = new Lines(text);
  const problems = readCount(lines, expectLine(lines, 'the number of problems', 1)[0], 'problems');
  const drafts: Draft[] = [];
  while (drafts.length < problems) {
    const [name] = expectLine(lines, `the name of problem ${drafts.length + 1} of ${problems}`, 1);
    const head = expectLine(lines, '"capacity n best"', 2, 3);
    const capacity = exactAt(head[0], 'capacity', lines.place);
    const count = readCount(lines, head[1], 'items');
    const sizes = new SizeList();
    while (sizes.length < count) {
      sizes.push(
        exactAt(
          expectLine(lines, `size ${sizes.length + 1} of ${count}`, 1)[0],
          'size',
          lines.place,
        ),
      );
    }
    drafts.push({
      name,
      capacity,
      sizes,
      placeOf: (i) => `item ${i}`,
      reading: { format: 'orlib', notes: [] },
    });
  }
  expectEnd(lines, problems, 'problems');
  return drafts;
}

/** By the shape of the first lines. BPPLIB's plain form has the shape of a list, so it is not found here. */
export function detectPublished(text: string): 'benchmark' | 'bpplib' | 'orlib' | undefined {
  const [first, second, ...rest] = new Lines(text).take(6);
  const numeric = (line: string[] | undefined, ...widths: number[]): boolean => {
    return (
      !!line &&
      widths.includes(line.length) &&
      line.every((word) => /^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(word))
    );
  };
  if (!numeric(first, 1) || !/^\d+$/.test(first[0])) {
    return undefined;
  }
  if (numeric(second, 2) && (rest[0]?.length === 3 || first[0] === '0')) {
    return 'benchmark';
  }
  if (numeric(second, 1) && numeric(rest[0], 2) && rest.every((line) => line.length === 2)) {
    return 'bpplib';
  }
  return second?.length === 1 && !numeric(second, 1) && numeric(rest[0], 3) ? 'orlib' : undefined;
}

import { priceOfAdding, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShortageError, solve, verify } from '../../src/index.js';

const jobs = fc.record({
  rows: fc.array(
    fc.record({
      size: fc.integer({ min: 0, max: 9 }),
      value: fc.nat(25),
      bin: fc.constantFrom(undefined, 0, 1, 1, 4),
      done: fc.constantFrom(false, false, true),
    }),
    { maxLength: 6, size: 'max' },
  ),
  stock: fc.array(
    fc.record({
      capacity: fc.integer({ min: 9, max: 20 }),
      price: fc.constantFrom(0, 7, 10, 12),
      count: fc.constantFrom(undefined, 3, 4),
    }),
    { minLength: 1, maxLength: 2 },
  ),
  maxOverflow: fc.constantFrom(undefined, 0, 3),
  maxItems: fc.constantFrom(undefined, undefined, 2, 3),
  spacing: fc.constantFrom(undefined, undefined, 1),
  overflowPrice: fc.constantFrom(undefined, 0.5),
  hasValues: fc.boolean(),
});

const typeOfOld = (bin, stock) => bin % stock.length;
const isDone = ({ done, bin }) => done && bin !== undefined;

/** The least price and at it the fewest moves, where old bins keep their types. It is empty if the done items break the rule. */
function bruteForce(job) {
  const { rows, stock, spacing = 0, hasValues } = job;
  const items = [...rows.filter(isDone), ...rows.filter((row) => !isDone(row))];
  const empty = (type, number?) => ({ type, number, load: -spacing, held: 0 });
  const bins = [0, 1, 4].map((number) => empty(stock[typeOfOld(number, stock)], number));
  let best: number[] = [];
  const place = (at, price, moves) => {
    if (price > best[0] || (price === best[0] && moves >= best[1])) {
      return;
    }
    if (at === items.length) {
      return void (best = [price, moves]);
    }
    const item = items[at];
    const movesTo = (number) => moves + Number(item.bin !== undefined && item.bin !== number);
    for (const bin of [...bins, ...stock.map((type) => empty(type))]) {
      const { type, load, held, number } = bin;
      const isInStock =
        held > 0 ||
        bins.filter((each) => each.type === type && each.held > 0).length <
          (type.count ?? Infinity);
      const added = priceOfAdding(bin, item.size, job);
      if (isInStock && added < Infinity && (!isDone(item) || item.bin === number)) {
        const isNew = !bins.includes(bin);
        Object.assign(bin, { load: load + spacing + item.size, held: held + 1 });
        if (isNew) {
          bins.push(bin);
        }
        place(at + 1, price + added, movesTo(number));
        if (isNew) {
          bins.pop();
        }
        Object.assign(bin, { load, held });
      }
    }
    if (hasValues && !isDone(item)) {
      place(at + 1, price + item.value, movesTo(undefined));
    }
  };
  place(0, 0, 0);
  return best;
}

const optionsOf = ({ rows: _, hasValues, ...rule }: any) => ({
  ...rule,
  size: (row) => row.size,
  value: hasValues ? (row) => row.value : undefined,
  previous: ({ bin, done }) =>
    bin === undefined ? undefined : { bin, done, stockRow: typeOfOld(bin, rule.stock) },
});

test('after an earlier plan, it proves the least price, and moves no more items than brute force', async () => {
  const outcomes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(jobs, async (job) => {
      const [[price, moves], options] = [bruteForce(job), optionsOf(job)];
      const result: any = await solve(job.rows, { ...options, workLimit: 2 }).catch(
        (error) => error,
      );
      outcomes.add(price === undefined ? 'refused' : moves > 0 ? 'moved' : 'kept');
      if (price === undefined) {
        return void expect(
          result instanceof ShortageError || /done items of bin \d break/.test(result.message),
        ).toBe(true);
      }
      expect([result.totalPrice, result.priceBound]).toEqual([String(price), String(price)]);
      expect(verify(job.rows, result, options)).toMatchObject({
        valid: true,
        checkedBound: String(price),
      });
      const moved = job.rows.flatMap(({ bin }, item) =>
        bin !== undefined && bin !== result.previousBins[result.assignment[item]] ? item : [],
      );
      expect(result.moved).toEqual(moved);
      expect(moved.length).toBeLessThanOrEqual(moves);
      expect(moved.filter((item) => isDone(job.rows[item]))).toEqual([]);
    }),
    tries(300),
  );
  expect([...outcomes].sort()).toEqual(['kept', 'moved', 'refused']);
});

test('verify rejects a packing that parts done items, or puts another before them', () => {
  const stock = [{ capacity: 10, price: 1 }];
  const previous = (_, item) => (item > 0 ? { bin: 7, done: true } : undefined);
  const check = (sizes, assignment) =>
    verify(
      sizes,
      { assignment, stockRows: [...new Set(assignment)].map(() => 0) },
      { stock, previous },
    );
  expect(check([1, 2, 3], [0, 0, 0]).valid).toBe(true);
  expect(check([1, 2, 3], [0, 0, 1])).toMatchObject({
    violation: { message: 'row 2 is done, but its bin 7 is not kept' },
  });
  expect(check([1, 2, 9], [0, 0, 0])).toMatchObject({ violation: { kind: 'closed-bin' } });
});

test('after two new jobs and a cancelled one, few of 200 move', async () => {
  const sizes = randomIntegers(5, 202, 0, 40).map((size) => 20 + 5 * size);
  const options = {
    stock: [
      { capacity: 480, price: 200 },
      { capacity: 240, price: 110 },
    ],
    maxOverflow: 0,
    workLimit: 5,
  };
  const old = await solve(sizes.slice(0, 200), options);
  const previous = (_, k) =>
    k < 199
      ? { bin: old.assignment[k + 1], stockRow: old.stockRows[old.assignment[k + 1]] }
      : undefined;
  const result = await solve(sizes.slice(1), { ...options, previous });
  expect(result.status).toBe('optimal');
  expect(result.moved!.length).toBeLessThan(20);
});

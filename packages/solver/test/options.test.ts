import { anyInstances, optimum, optionsOf, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { solve, verify } from '../dist/index.js';

const variants = fc.constantFrom('ordered', 'max', 'min');

test('a target is reached, or shown to be impossible, as brute force says', async () => {
  await fc.assert(
    fc.asyncProperty(
      anyInstances(9),
      variants,
      fc.constantFrom(-2, -1, 0, 1),
      async (instance, variant, offset) => {
        const best = optimum(instance, variant);
        const target = Math.max(0, best + offset);
        const result = await solve(instance.sizes, {
          ...optionsOf(instance),
          variant,
          target,
          timeLimit: Infinity,
        });
        expect(target >= best ? result.binCount <= target : result.lowerBound > target).toBe(true);
        expect(result.stoppedBy).toBe(result.status === 'optimal' ? 'finished' : 'target');
        expect(verify(instance.sizes, result, optionsOf(instance))).toMatchObject({
          checkedBound: result.lowerBound,
        });
      },
    ),
    tries(100),
  );
});

const hard = randomIntegers(5, 1500, 2e8, 7e8);

test.each([1, 2])(
  'with %i threads, a work limit gives one result however fast the clock runs',
  { tags: ['long'] },
  async (threads) => {
    const options = { capacity: 1e9, workLimit: 0.65, seed: 3, threads, stats: true };
    const first = await solve(hard, options);
    const now = performance.now.bind(performance);
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => 1000 * now());
    onTestFinished(() => clock.mockRestore());
    const second = await solve(hard, options);
    const counted = ({ stats }) => stats.map((each) => ({ ...each, seconds: 0 }));
    expect([first.stoppedBy, second.stoppedBy]).toEqual(['work-limit', 'work-limit']);
    expect(second.assignment).toEqual(first.assignment);
    expect(counted(second)).toEqual(counted(first));
    expect(counted(first).map(({ method }) => method)).toContain('coarse LPs');
  },
);

test('a target ends the work of a threads too', async () => {
  const { binCount } = await solve(hard, { capacity: 1e9, workLimit: 0 });
  const result = await solve(hard, { capacity: 1e9, target: binCount - 1, threads: 2 });
  expect([result.stoppedBy, result.binCount < binCount]).toEqual(['target', true]);
});

test('it starts from a saved packing, in every variant', async () => {
  const sizes = randomIntegers(2, 60, 20, 70);
  for (const variant of ['ordered', 'max', 'min'] as const) {
    const initial = await solve(sizes, { capacity: 100, variant });
    const options = { capacity: 100, variant, timeLimit: 0 };
    expect((await solve(sizes, { ...options, initial })).assignment).toEqual(initial.assignment);
    expect((await solve(sizes, options)).binCount).toBeGreaterThan(initial.binCount);
  }
});

test.each([
  [{ initial: { assignment: [0, 0, 0] } }, /^initial: is not a valid packing here/],
  [{ initial: { assignment: [0, 1] } }, /of 2 items, but there are 3/],
  [{ initial: { assignment: [0, 1, -1] } }, /the bin of item 2/],
  [{ initial: [0, 1, 2] }, /must have an assignment/],
  [{ workLimit: -1 }, /^workLimit/],
  [{ target: 1.5 }, /^target/],
  [{ stats: 'yes' }, /^stats/],
])('it refuses %j', (options: any, message) =>
  expect(solve([0.6, 0.6, 0.6], options)).rejects.toThrow(message),
);

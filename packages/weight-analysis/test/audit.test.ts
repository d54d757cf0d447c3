import { createInstance } from '@ooebp/core';
import { parametersFor } from '@ooebp/online/internal';
import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { auditSteps, type Step } from '../src/audit.js';
import { audit, hardInput } from '../src/index.js';

const CAPACITY = 2520;
const run = fc.tuple(
  fc.oneof(
    fc.integer({ min: 1, max: 12 }).map((k) => CAPACITY / k),
    fc.nat(CAPACITY),
  ),
  fc.integer({ min: 1, max: 150 }),
);
const streams = fc
  .array(run, { maxLength: 25, size: 'max' })
  .map((runs) => runs.flatMap(([size, count]) => Array(count).fill(size)));
const failing = ({ claims }: ReturnType<typeof audit>) =>
  claims.filter(({ holds }) => !holds).map(({ claim }) => claim);

test('the packers of @ooebp/online meet Claims 14 to 20, for any M and beta', () => {
  fc.assert(
    fc.property(
      streams,
      fc.array(fc.nat(20), { minLength: 2, maxLength: 8 }),
      fc.boolean(),
      (sizes, shares, oneItems) => {
        const beta = Object.fromEntries(
          shares.map((share, i) => [i + 1, `${share}/20`]).slice(oneItems ? 0 : 1),
        );
        const options = {
          algorithm: oneItems ? 'harmonic' : 'harmonic-no-ones',
          capacity: CAPACITY,
          classes: shares.length,
          beta,
        } as const;
        expect(
          failing(audit(oneItems ? sizes : sizes.filter((size) => size < CAPACITY), options)),
        ).toEqual([]);
      },
    ),
    tries(100),
  );
});

test.each(['harmonic-no-ones', 'harmonic-no-ones-tuned'] as const)('so does %s', (algorithm) => {
  fc.assert(
    fc.property(
      streams,
      (sizes) =>
        audit(
          sizes.filter((size) => size < CAPACITY),
          { algorithm, capacity: CAPACITY },
        ).holds,
    ),
  );
  expect(failing(audit(hardInput('thirteen-batches').sizes(), { algorithm }))).toEqual([]);
});

test('the split is the last 1-item that opens a bin, and active bins are removed', () => {
  expect(audit([0.5, 1, 0.3, 1, 0.5, 0.5, 0.4])).toMatchObject({
    split: 3,
    first: [0, 1, 3],
    second: [4, 5],
  });
});

test('it catches a packer that breaks the rules', () => {
  const parameters = parametersFor('harmonic', { classes: 2 })!;
  const check = (steps: Step[]) =>
    failing(
      auditSteps(
        createInstance(steps.map(({ sizeClass }) => (sizeClass ? 0.5 : 1))),
        steps,
        parameters,
      ),
    );
  const alone = Array.from({ length: 100 }, (_, bin): Step => ({
    bin,
    rule: 'small-bin',
    sizeClass: 1,
  }));
  expect(check(alone)).toEqual([16, 20]);
  expect(
    check([
      ...alone,
      { bin: 100, rule: 'own-bin', sizeClass: 0 },
      { bin: 0, rule: 'ready-bin', sizeClass: 0 },
    ]),
  ).toEqual([14, 15, 16, 17, 19]);
});

// The released learner shares its gate, its bins and its loads with today's. A change to those must not move an item.
import { createHash } from 'node:crypto';
import { randomIntegers } from '@ooebp/test-kit';
import { expect, test } from 'vitest';
import { ReleasedPacker } from '../src/released/limited-packer.js';
import { settingsFrom } from '../src/settings.js';

const whole = randomIntegers(1, 2500, 0, 100);
const STREAMS = {
  whole: { capacity: 100, sizes: whole },
  // Sums of tenths come close to the capacity, and only the exact load tells.
  tenths: { capacity: 1, sizes: whole.map((size) => Math.ceil(size / 20) / 10) },
  fractions: { capacity: 1, sizes: whole.map((size) => `1/${2 + (size % 6)}`) },
  tiny: { capacity: 1e-200, sizes: whole.map((size) => `${size}e-202`) },
};
const RULES = [
  { maxOverflow: 0 },
  { maxOverflow: 0, maxOpenBins: 3 },
  { maxItems: 3 },
  { maxOverflow: 0.25, maxItems: 4 },
  { maxOverflow: 0, algorithm: 'next-fit' },
] as const;

/** By stream and rule, a digest of every decision that the release itself makes. Never edit these. */
const DIGESTS = {
  whole: ['41e6bfc000', '5ade0250f1', 'ca5bfea946', 'e17ddaeea1', '05b9f498bd'],
  tenths: ['a9e9909853', 'd1b7316c60', '7eca623617', '73bb65195a', '8e77766dab'],
  fractions: ['86028a4232', '3ae9bc27ba', 'f833ea002b', '277aefda59', '3a080b186b'],
  tiny: ['37eba3688b', '0ce206ac89', '6e96dc0b01', '2bf0b47e3a', '05b9f498bd'],
};

test.each(Object.entries(STREAMS))(
  'on the stream "%s" it decides as its release did',
  (name, { capacity, sizes }) => {
    const digests = RULES.map((rule) => {
      const overflow = 'maxOverflow' in rule && { maxOverflow: rule.maxOverflow * capacity };
      const packer = new ReleasedPacker(settingsFrom({ ...rule, ...overflow, capacity }));
      const decisions = sizes.map((size) => [
        packer.add(size),
        packer.justClosed,
        packer.justGaveUp,
      ]);
      return createHash('sha256').update(JSON.stringify(decisions)).digest('hex').slice(0, 10);
    });
    expect(digests).toEqual(DIGESTS[name]);
  },
);

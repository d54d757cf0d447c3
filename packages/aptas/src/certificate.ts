// Section 2.1, Definition 3 and "The guessing".
import { OptionError } from '@ooebp/core';
import { checkInteger, isList } from '@ooebp/core/internal';

/** e_0 to e_K, with 0 = e_0 < e_1 <= … <= e_K = n. Interval i holds the positions from e_i to before e_(i+1). */
export type Certificate = readonly number[];

/** A caller's certificate, as a copy. */
export function checkCertificate(given: unknown, itemCount: number): Certificate {
  if (!isList(given) || given.length < 2) {
    throw new OptionError('certificate', `must be a list of positions from 0 to ${itemCount}`);
  }
  const cuts = Array.from(given, (cut) => checkInteger('certificate', cut, 0));
  if (cuts[0] !== 0 || cuts.at(-1) !== itemCount) {
    throw new OptionError(
      'certificate',
      `must start at 0 and end at the number of items, ${itemCount}, but goes from ${cuts[0]} to ${cuts.at(-1)}`,
    );
  }
  const fall = cuts.findIndex((cut, i) => cut < cuts[i - 1]);
  if (fall >= 0) {
    throw new OptionError(
      'certificate',
      `must not fall, but ${cuts[fall]} follows ${cuts[fall - 1]}`,
    );
  }
  return cuts;
}

/** By position. */
export function intervalsOf(certificate: Certificate): Int32Array {
  const intervals = new Int32Array(certificate[certificate.length - 1]);
  for (let i = 1; i < certificate.length; i++) {
    intervals.fill(i - 1, certificate[i - 1], certificate[i]);
  }
  return intervals;
}

export function countCertificates(itemCount: number, intervals: number): bigint {
  let count = 1n;
  for (let i = 1; i < intervals; i++) {
    count = (count * BigInt(Math.max(itemCount, 1) - 1 + i)) / BigInt(i);
  }
  return count;
}

export function* allCertificates(itemCount: number, intervals: number): Generator<Certificate> {
  const cuts = new Array<number>(intervals - 1).fill(Math.min(1, itemCount));
  for (;;) {
    yield [0, ...cuts, itemCount];
    const moving = cuts.findLastIndex((cut) => cut < itemCount);
    if (moving < 0) {
      return;
    }
    cuts.fill(cuts[moving] + 1, moving);
  }
}

/** Lemma 5: each interval but the first has `alpha` of these exceeding items, and the first has the rest. */
export function quantileCertificate(
  exceeding: ArrayLike<number>,
  itemCount: number,
  intervals: number,
): Certificate {
  const alpha = Math.floor(exceeding.length / intervals);
  const beta = exceeding.length - (intervals - 1) * alpha;
  const cuts = Array.from({ length: intervals - 1 }, (_, i) =>
    alpha === 0 ? itemCount : exceeding[beta + i * alpha - 1] + 1,
  );
  return [0, ...cuts, itemCount];
}

/** A cut before the closers at even steps, which also works when there are fewer closers than intervals. */
function spreadCertificate(
  closers: ArrayLike<number>,
  itemCount: number,
  intervals: number,
): Certificate {
  const cuts = Array.from({ length: intervals - 1 }, (_, i) => {
    return Math.min(
      itemCount,
      Math.max(1, closers[Math.floor(((i + 1) * closers.length) / intervals)] ?? 0),
    );
  });
  return [0, ...cuts, itemCount];
}

/** The certificates that would suit a packing with these closers, without repeats. */
export function promisingCertificates(
  closers: ArrayLike<number>,
  itemCount: number,
  intervals: number,
): Certificate[] {
  const guesses = [quantileCertificate, spreadCertificate].map((guess) =>
    guess(closers, itemCount, intervals),
  );
  // With many closers in each interval, the two hardly differ.
  return closers.length > 50 * intervals || guesses[0].join() === guesses[1].join()
    ? guesses.slice(0, 1)
    : guesses;
}

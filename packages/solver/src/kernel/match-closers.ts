import type { GridSequence } from '@ooebp/core/internal';

type Items = readonly number[];

/**
 * Gives as many bodies as possible a closer. Each closer, in order, takes the earliest body that ends
 * before it, or under a hard limit the heaviest that it can close. It may get none.
 */
export function matchClosers(
  sequence: GridSequence,
  bodies: readonly Items[],
  closers: Items,
): { bins: Items[]; unmatched: Items[] } {
  const unmatched = [...bodies].sort((a, b) => a[a.length - 1] - b[b.length - 1]);
  const bins = closers.map((closer) => {
    let best = -1;
    for (const [k, body] of unmatched.entries()) {
      if (body[body.length - 1] >= closer) {
        break;
      }
      if (best >= 0 && sequence.rule.hardLimit === Infinity) {
        break;
      }
      if (sequence.isBin(body, closer) && (best < 0 || sequence.isHeavier(body, unmatched[best]))) {
        best = k;
      }
    }
    return best < 0 ? [closer] : [...unmatched.splice(best, 1)[0], closer];
  });
  return { bins, unmatched };
}

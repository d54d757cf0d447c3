import { parseSize } from '@ooebp/core';
import { instanceFromSizes, ownSizesOf, parseCosts } from '@ooebp/core/internal';
import type { Problem } from '../problem.js';
import { type BinShape, hardLineOf } from './drawing.js';
import type { SplitOutcome } from './result.js';
import { isSplit } from './split.js';

type Drawn = { readonly assignment: readonly number[] } | SplitOutcome;

/** How a packing or a split becomes bars. */
interface Drawing {
  readonly instance: Problem['instance'];
  readonly hardLimit?: number;
  adapt(shape: BinShape): BinShape;
}

/** In a split, the largest load stands where the capacity would, and no item closes a bin. */
export function drawnAs({ instance }: Problem, result: Drawn): Drawing {
  if (!isSplit(result)) {
    return { instance, hardLimit: hardLineOf(instance), adapt: (shape) => shape };
  }
  const largest = parseSize(result.largestLoad);
  const capacity = largest.equals(0) ? 1 : largest;
  return {
    instance: instanceFromSizes(
      ownSizesOf(instance),
      capacity,
      instance.itemAt,
      parseCosts(instance),
    ),
    adapt: ({ bin, segments }) => ({
      bin,
      segments: segments.map((segment) => ({ ...segment, closes: false })),
    }),
  };
}

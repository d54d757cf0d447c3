import type { Random, Task } from '@ooebp/core/internal';

const PARAMETERS = {
  /** More passes hardly even the bodies out any further. */
  passes: 10,
  /** Items trade places only within so many positions, which keeps a body's items close together. */
  window: 256,
  windowsPerSlice: 64,
};

/**
 * The rearrangement algorithm: evens out how far bodies are above their planned loads. Within each
 * window, the body that is furthest above its plan without its item there gets the smallest item.
 * `bodyOf` has -1 for other items. It changes `bodyOf` and `excess`.
 */
export function* rearrange(
  sizes: Float64Array,
  bodyOf: Int32Array,
  excess: Float64Array,
  random: Random,
): Task {
  const { window } = PARAMETERS;
  const seenIn = new Int32Array(excess.length).fill(-1);
  const [items, bodies] = [new Int32Array(window), new Int32Array(window)];
  const [bySize, byHole] = [new Float64Array(window), new Float64Array(window)];
  // A sort key carries its slot in its low digits. Where that rounds, it only blurs the order.
  const scale = Math.min(1, 2 ** 36 / sizes.reduce((a, b) => Math.max(a, b), 1));
  const keyOf = (value: number, slot: number): number => Math.floor(value * scale) * window + slot;
  const slotOf = (key: number): number => key - Math.floor(key / window) * window;
  for (let pass = 0, round = 0; pass < PARAMETERS.passes; pass++) {
    for (let from = -random.below(window); from < sizes.length; from += window, round++) {
      let count = 0;
      for (let k = 0, start = random.below(window); k < window; k++) {
        const item = from + ((start + k) % window);
        const body = item >= 0 && item < sizes.length ? bodyOf[item] : -1;
        if (body < 0 || seenIn[body] === round) {
          continue;
        }
        seenIn[body] = round;
        excess[body] -= sizes[item];
        items[count] = item;
        bodies[count] = body;
        bySize[count] = keyOf(sizes[item], count);
        byHole[count] = keyOf(-excess[body], count);
        count++;
      }
      bySize.subarray(0, count).sort();
      byHole.subarray(0, count).sort();
      for (let rank = 0; rank < count; rank++) {
        const item = items[slotOf(bySize[rank])];
        bodyOf[item] = bodies[slotOf(byHole[rank])];
        excess[bodyOf[item]] += sizes[item];
      }
      if (round % PARAMETERS.windowsPerSlice === 0) {
        yield;
      }
    }
  }
}

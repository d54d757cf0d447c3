// Rules that need no LP. They take a run at a time.
import { mostBins } from '../runs/fill-runs.js';
import type { Lot } from '../tidy/stacks.js';
import {
  type Job,
  type JobType,
  LEFT_OUT,
  placesIn,
  priceOfBin,
  restOf,
  roomBeside,
  type TypedBins,
} from './job.js';

/** The next items, as far as a bin of this type takes them and their overflow is worth its price. */
function nextBin(job: Job, left: Float64Array, first: number, type: JobType): Lot[] {
  const { sizes, overflowPrice } = job;
  const lots: Lot[] = [];
  const mayOverflow = (load: number, size: number): boolean =>
    (load + size - type.full) * overflowPrice <= (size * type.price) / type.full ||
    type.count < Infinity;
  for (
    let [run, load, places] = [first, 0, placesIn(job, type)];
    run < sizes.length && places > 0;
    run++
  ) {
    const [size, room] = [sizes[run], roomBeside(type, sizes[run]) - load];
    let copies =
      room < 0
        ? 0
        : Math.min(left[run], places, size === 0 ? Infinity : Math.floor(room / size) + 1);
    const last = load + (copies - 1) * size;
    copies -= copies > 0 && last > 0 && !mayOverflow(last, size) ? 1 : 0;
    lots.push(...(copies > 0 ? [[run, copies] as const] : []));
    [load, places] = [load + copies * size, places - copies];
    if (copies < left[run]) {
      break;
    }
  }
  return lots;
}

/** Next Fit, where each bin is of the type that costs least for its load. Items that find no bin are left out. */
export function nextFit(job: Job): TypedBins[] {
  const left = job.counts.slice();
  const inStock = job.types.map(({ count }) => count);
  const bins: TypedBins[] = [];
  for (let run = 0; run < left.length; run++) {
    while (left[run] > 0) {
      let best: (TypedBins & { rate: number }) | undefined;
      for (const [type, own] of job.types.entries()) {
        const lots = inStock[type] > 0 ? nextBin(job, left, run, own) : [];
        const price = lots.length > 0 ? priceOfBin(job, type, lots) : Infinity;
        const rate =
          price / lots.reduce((load, [each, copies]) => load + copies * (job.sizes[each] || 1), 0);
        if (price < priceOfBin(job, LEFT_OUT, lots) && !(best && best.rate <= rate)) {
          best = { type, lots, rate, times: Math.min(inStock[type], mostBins(lots, left)) };
        }
      }
      if (!best) {
        break;
      }
      const { type, lots, times } = best;
      lots.forEach(([each, copies]) => (left[each] -= copies * times));
      inStock[type] -= times;
      bins.push({ type, lots, times });
    }
  }
  return bins;
}

/** At the same price, a free bin goes before one that must be bought. It takes what it can of the last such bins. */
export function useFreeBins(job: Job, given: readonly TypedBins[]): TypedBins[] {
  let bins = [...given];
  const { types } = restOf(job, bins);
  for (const [type, { price, count }] of types.entries()) {
    for (let left = price === 0 && count < Infinity ? count : 0; left > 0; left--) {
      const fits = ([run]: Lot): boolean => priceOfBin(job, type, [[run, 1]]) === 0;
      const from = bins.findLast((each) => types[each.type].price > 0 && each.lots.some(fits));
      if (!from) {
        break;
      }
      const [moved, kept]: Lot[][] = [[], []];
      for (const [run, copies] of from.lots) {
        let taken = 0;
        for (let lot = 2 ** Math.floor(Math.log2(copies)); lot >= 1; lot /= 2) {
          taken +=
            taken + lot <= copies && priceOfBin(job, type, [...moved, [run, taken + lot]]) === 0
              ? lot
              : 0;
        }
        moved.push(...(taken > 0 ? [[run, taken] as const] : []));
        kept.push(...(taken < copies ? [[run, copies - taken] as const] : []));
      }
      const parts = [
        { ...from, times: from.times - 1 },
        { ...from, lots: kept, times: 1 },
        { type, lots: moved, times: 1 },
      ];
      bins = [
        ...bins.filter((each) => each !== from),
        ...parts.filter(({ lots, times }) => lots.length * times > 0),
      ];
    }
  }
  return bins;
}

// Packs many runs by the methods for one capacity. A small LP says which share of each size goes into which type of bin.
import { createInstance } from '@ooebp/core';
import { isClassical, positionsByBin, sequenceFor, type Task } from '@ooebp/core/internal';
import { lotsOf } from '../runs/run-list.js';
import { runImmediateMethods, runSchedule } from '../schedule/schedule.js';
import { Search } from '../search/search.js';
import type { Effort } from '../work/effort.js';
import { runWhile } from '../work/take-turns.js';
import type { Coarse } from './coarse.js';
import { type Job, LEFT_OUT, loadOf, type TypedBins } from './job.js';

/**
 * A type gets no items here if the LP takes fewer of its bins than this, or than this share of all, unless they are all that
 * there are. A short sequence packs badly, and the repair knows all types.
 */
const LEAST = { bins: 3, share: 0.1 };

/** Overflow pays if the LP's bins have more than this share of their capacity of it. */
const PAYING_OVERFLOW = 0.01;

/** By type, the runs of its items in order. Each group's items are dealt in turn, so that every type gets them from all over the sequence. */
function itemsByType(
  job: Job,
  { job: coarse, groupOf }: Coarse,
  planned: readonly TypedBins[],
): Map<number, number[]> {
  const bins = new Map<number, number>();
  planned.forEach(({ type, times }) => bins.set(type, (bins.get(type) ?? 0) + times));
  const all = [...bins].reduce((sum, [type, count]) => sum + (type === LEFT_OUT ? 0 : count), 0);
  const isWorthwhile = ([type, count]: [number, number]): boolean =>
    type === LEFT_OUT ||
    (count >= LEAST.bins && (count >= LEAST.share * all || count + 1 > job.types[type].count));
  const types = [...bins].filter(isWorthwhile).map(([type]) => type);
  const main = types.reduce(
    (best, type, k) =>
      type !== LEFT_OUT &&
      (types[best] === LEFT_OUT || (bins.get(type) as number) > (bins.get(types[best]) as number))
        ? k
        : best,
    0,
  );
  const shares = Array.from(coarse.counts, () => new Float64Array(types.length));
  for (const { type, lots, times } of types.length > 0 ? planned : []) {
    lots.forEach(
      ([group, copies]) =>
        (shares[group][types.includes(type) ? types.indexOf(type) : main] += copies * times),
    );
  }
  const owed = shares.map((own) => own.map(() => 0));
  const items = types.map((): number[] => []);
  groupOf.forEach((group, run) => {
    const total = shares[group].reduce((sum, share) => sum + share, 0);
    for (let copy = 0; copy < job.counts[run] && total > 0; copy++) {
      const own = (owed[group] = owed[group].map((debt, k) => debt + shares[group][k] / total));
      const next = own.indexOf(Math.max(...own));
      own[next]--;
      items[next].push(run);
    }
  });
  return new Map(
    types.flatMap((type, k) => (type === LEFT_OUT ? [] : [[type, items[k]] as const])),
  );
}

/** The fewest bins that it finds with so much work, the fullest first. */
function* packOneType(
  job: Job,
  type: number,
  given: readonly number[],
  mostOverflow: number,
  effort: Effort,
  budget: number,
): Task<TypedBins[]> {
  const { full } = job.types[type];
  const runs = given.filter((run) => job.sizes[run] <= full + mostOverflow);
  const rule = { capacity: full, maxOverflow: mostOverflow, maxItems: job.bodyItems + 1 };
  const instance = createInstance(
    runs.map((run) => job.sizes[run]),
    rule,
  );
  const search = new Search(
    sequenceFor(instance, isClassical(instance) ? 'max' : 'ordered'),
    effort,
  );
  runImmediateMethods(search);
  yield* runWhile(runSchedule(search), effort, (spent) => spent < budget && !search.isSettled);
  const binOf = search.sequence.byOrigin(search.incumbent.binOf);
  return positionsByBin(binOf, 1 + binOf.reduce((a, b) => Math.max(a, b), -1))
    .filter(({ length }) => length > 0)
    .map((items) => ({ type, lots: lotsOf(items.map((item) => [runs[item], 1])), times: 1 }))
    .sort((a, b) => loadOf(job, b.lots) - loadOf(job, a.lots));
}

/** Bins for most items. The lightest of each type is given back, since a smaller one may do. `planned` solves the coarse job's LP. */
export function* packByType(
  job: Job,
  coarse: Coarse,
  planned: readonly TypedBins[],
  effort: Effort,
  workPerItem: number,
): Task<TypedBins[]> {
  const bins: TypedBins[][] = [];
  for (const [type, runs] of itemsByType(job, coarse, planned)) {
    const { full, hardLimit, count } = job.types[type];
    // Where overflow has a price, the LP shows how much of it pays.
    const own = planned.filter((each) => each.type === type && each.lots.length > 0);
    const usual = own.reduce(
      (sum, { lots, times }) => sum + times * Math.max(0, loadOf(coarse.job, lots) - full),
      0,
    );
    const pays =
      job.overflowPrice === 0 ||
      usual > PAYING_OVERFLOW * full * own.reduce((sum, { times }) => sum + times, 0);
    const packed =
      runs.length > 0
        ? yield* packOneType(
            job,
            type,
            runs,
            pays ? hardLimit - full : 0,
            effort,
            workPerItem * runs.length,
          )
        : [];
    bins.push(packed.slice(0, Math.min(count, packed.length - 1)));
  }
  return bins.flat();
}

import { countsIn, type Triple } from '../kernel/cuts.js';
import type { Master } from '../kernel/master.js';
import { dualDeviations } from './branching.js';

const PARAMETERS = {
  /** A cut that the LP breaks by less is not worth a row. */
  leastViolation: 0.05,
  cutsPerRound: 15,
  /** Of one round, so that they spread. */
  cutsPerItem: 2,
  /** Longer bodies make too many pairs, and seldom share two items. */
  longestBody: 8,
  /** A first-order solution has a little of very many bodies. */
  leastValue: 0.04,
  workPerTriple: 100,
};

/** The cuts that the LP's solution breaks most, where its duals show that items are hard to place. */
export function violatedCuts(master: Master): Triple[] {
  const { length } = master.left;
  const { patterns, values } = master.columns;
  const bodiesOf = Array.from({ length }, (): number[] => []);
  for (const column of master.used().filter((used) => values[used] > PARAMETERS.leastValue)) {
    const body = patterns.bodyOf(column);
    for (const item of body.length <= PARAMETERS.longestBody ? body : []) {
      bodiesOf[item].push(column);
    }
  }
  const deviations = dualDeviations(master);
  const found = new Map<string, { triple: Triple; score: number }>();
  for (const [item, bodies] of bodiesOf.entries()) {
    const partners = [...new Set(bodies.flatMap((body) => patterns.bodyOf(body)))].filter(
      (other) => other !== item,
    );
    for (const [k, first] of partners.entries()) {
      for (const second of partners.slice(0, k)) {
        const triple = [item, first, second].sort((a, b) => a - b) as unknown as Triple;
        const touching = [...bodies, ...bodiesOf[first].filter((body) => !bodies.includes(body))];
        const violation = touching.reduce(
          (sum, body) => sum + (countsIn(patterns, body, triple) ? values[body] : 0),
          -1,
        );
        master.effort.work += PARAMETERS.workPerTriple * touching.length;
        if (violation < PARAMETERS.leastViolation) {
          continue;
        }
        found.set(triple.join(), {
          triple,
          score: violation * Math.min(...triple.map((each) => deviations[each])),
        });
      }
    }
  }
  const uses = new Uint8Array(length);
  const chosen: Triple[] = [];
  for (const { triple } of [...found.values()].sort((a, b) => b.score - a.score)) {
    if (chosen.length === PARAMETERS.cutsPerRound) {
      break;
    }
    if (triple.some((item) => uses[item] === PARAMETERS.cutsPerItem)) {
      continue;
    }
    for (const item of triple) {
      uses[item]++;
    }
    chosen.push(triple);
  }
  return chosen;
}

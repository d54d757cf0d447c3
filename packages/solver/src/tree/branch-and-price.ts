import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { fluidRelaxation } from '../bounds/fluid.js';
import { matchClosers } from '../lp/match-closers.js';
import { PatternLp } from '../lp/pattern-lp.js';
import { addIncumbentBodies } from '../lp/root-bound.js';
import { seedBodies } from '../lp/seed-bodies.js';
import type { Search } from '../search.js';
import { Brancher } from './branching.js';
import { CLOSER, type Decision, Restrictions } from './decisions.js';
import { NodeLp } from './node-lp.js';

const PARAMETERS = {
  seedsPerItem: 2,
  /** Rounds of pricing at a node whose LP is within the target already. */
  nodeRounds: 5,
  /** In bins for each level. Deep nodes are the likelier ones to end in a packing. */
  depthBonus: 0.002,
  /** In a rounded solution, an item that the LP has as this much of a closer stays one. */
  wholeCloser: 0.99,
};

type Items = readonly number[];

/** Offers these disjoint bodies, with all other items as closers. */
function offerBodies({ sequence, incumbent }: Search, bodies: readonly Items[]): void {
  const inBodies = new Set(bodies.flat());
  const closers = Array.from(sequence.down.keys()).filter((item) => !inBodies.has(item));
  const { bins, unmatched } = matchClosers(sequence, bodies, closers);
  incumbent.offerBins(bins.concat(unmatched));
}

/** A whole solution of the LP becomes a packing of the same cost, and others may come close. */
function offerRounded(search: Search, lp: PatternLp): void {
  const taken = new Set<number>();
  const isFree = (item: number): boolean =>
    lp.valueOf(item) < PARAMETERS.wholeCloser && !taken.has(item);
  const bodies: Items[] = [];
  for (const { items } of lp
    .usedBodies()
    .sort((a, b) => lp.valueOf(b.column) - lp.valueOf(a.column))) {
    const body = items.filter(isFree);
    for (const item of body) taken.add(item);
    if (body.length > 0) bodies.push(body);
  }
  offerBodies(search, bodies);
}

/** With every question settled, the bodies are the groups. */
function offerLeaf(search: Search, restrictions: Restrictions): void {
  const { roles, leaders } = restrictions;
  const lasts = Array.from(roles.keys()).filter(
    (item) => roles[item] !== CLOSER && leaders[item] === item,
  );
  offerBodies(
    search,
    lasts.map((item) => restrictions.groupOf(item)),
  );
}

interface Node {
  readonly path: readonly Decision[];
  readonly estimate: number;
}

/** The node with the most room below the target, with a lean towards deep ones. */
function takeBest(open: Node[]): Node {
  const rank = ({ path, estimate }: Node): number => estimate - PARAMETERS.depthBonus * path.length;
  const best = open.reduce((a, b) => (rank(b) <= rank(a) ? b : a));
  return open.splice(open.indexOf(best), 1)[0];
}

/**
 * Searches for a packing that meets the lower bound. If there is none, the bound rises by
 * one and it searches again. A node is only ever pruned by an exact bound or an exact contradiction.
 */
export function* branchAndPrice(search: Search, engine: Engine, hints: readonly Items[]): Task {
  const { sequence, incumbent, effort } = search;
  const lp = new PatternLp(engine, sequence, effort, () => true);
  try {
    const node = new NodeLp(lp, effort);
    addIncumbentBodies(lp, search);
    for (const hint of hints) lp.addBody(hint);
    yield* seedBodies(
      lp,
      fluidRelaxation(sequence.down, sequence.rule).rates,
      PARAMETERS.seedsPerItem,
      effort,
    );
    node.restrict(new Restrictions(sequence, []));
    yield* lp.solve();
    const brancher = new Brancher(node);
    let nodes = 0;
    while (incumbent.gap > 0) {
      const target = incumbent.lowerBound;
      const open: Node[] = [{ path: [], estimate: 0 }];
      while (open.length > 0 && incumbent.binCount > target) {
        const { path } = takeBest(open);
        nodes++;
        const restrictions = new Restrictions(sequence, path);
        if (!restrictions.possible) continue;
        node.restrict(restrictions);
        if ((yield* node.decide(target, -Infinity, PARAMETERS.nodeRounds)) === 'pruned') continue;
        offerRounded(search, lp);
        if (incumbent.binCount <= target) break;
        const children = yield* brancher.branch(path, restrictions, target);
        if (!children) offerLeaf(search, restrictions);
        for (const { decision, estimate } of children ?? [])
          open.push({ path: [...path, decision], estimate });
      }
      if (incumbent.binCount <= target) return;
      const { proof, lowerBound } = incumbent;
      const { root, rootBound } =
        proof.kind === 'search' ? proof : { root: proof, rootBound: lowerBound };
      incumbent.offerBound(target + 1, () => ({ kind: 'search', nodes, rootBound, root }));
    }
  } finally {
    lp.model.dispose();
  }
}

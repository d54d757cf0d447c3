import type { Leaf } from '@ooebp/core';
import { formatRatio, type Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { fluidRelaxation } from '../bounds/fluid.js';
import { matchClosers } from '../kernel/match-closers.js';
import { PatternLp } from '../lp/pattern-lp.js';
import { BIN_PRICE } from '../kernel/prices.js';
import { addIncumbentBodies } from '../lp/root-bound.js';
import { seedBodies } from '../lp/seed-bodies.js';
import type { Search } from '../search.js';
import { Brancher } from './branching.js';
import { CLOSER, type Decision, Restrictions } from './decisions.js';
import { NodeLp } from './node-lp.js';
import { violatedCuts } from './separation.js';
import { type Branch, TreeRecord } from './tree-record.js';

const PARAMETERS = {
  seedsPerItem: 2,
  /** Rounds of pricing at a node whose LP is within the target already. */
  nodeRounds: 5,
  /** Rounds of cuts at the root and at other nodes, while there are fewer cuts than this. */
  rootCutRounds: 6,
  nodeCutRounds: 1,
  mostCuts: 200,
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
    for (const item of body) {
      taken.add(item);
    }
    if (body.length > 0) {
      bodies.push(body);
    }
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
  readonly branch: Branch;
}

/** The node with the most room below the target, with a lean towards deep ones. */
function takeBest(open: Node[]): Node {
  const rank = ({ path, estimate }: Node): number => estimate - PARAMETERS.depthBonus * path.length;
  const best = open.reduce((a, b) => (rank(b) <= rank(a) ? b : a));
  return open.splice(open.indexOf(best), 1)[0];
}

/** Prices and cuts a node. Returns its leaf if it holds no packing of `target` bins. */
function* boundNode(
  node: NodeLp,
  restrictions: Restrictions,
  target: number,
  cutRounds: number,
): Task<Leaf | undefined> {
  if (!restrictions.possible) {
    return { kind: 'impossible' };
  }
  const { lp } = node;
  node.restrict(restrictions);
  for (let round = 0; ; round++) {
    const leaf = yield* node.decide(target, -Infinity, PARAMETERS.nodeRounds);
    const mayCut =
      round < cutRounds && lp.cuts.length < PARAMETERS.mostCuts && lp.solution.status === 'optimal';
    const cuts = !leaf && mayCut ? violatedCuts(lp) : [];
    if (cuts.length === 0) {
      return leaf;
    }
    lp.addCuts(cuts);
  }
}

/** Searches until a packing meets the lower bound, that bound rises, or no node is left. */
function* searchTree(
  search: Search,
  node: NodeLp,
  brancher: Brancher,
  record: TreeRecord,
): Task<{ nodes: number; isExhausted: boolean }> {
  const { sequence, incumbent } = search;
  const target = incumbent.lowerBound;
  const isOver = (): boolean => incumbent.binCount <= target || incumbent.lowerBound > target;
  const open: Node[] = [{ path: [], estimate: 0, branch: record.root }];
  let nodes = 0;
  for (; open.length > 0 && !isOver(); nodes++) {
    const { path, branch } = takeBest(open);
    const restrictions = new Restrictions(sequence, path);
    const cutRounds = path.length === 0 ? PARAMETERS.rootCutRounds : PARAMETERS.nodeCutRounds;
    const leaf = yield* boundNode(node, restrictions, target, cutRounds);
    if (leaf) {
      record.close(branch, leaf);
      continue;
    }
    offerRounded(search, node.lp);
    if (isOver()) {
      break;
    }
    const children = yield* brancher.branch(path, restrictions, target);
    if (!children) {
      offerLeaf(search, restrictions);
      record.close(branch, { kind: 'settled' });
      continue;
    }
    const branches = record.split(branch, children[0].decision.question);
    for (const [k, child] of children.entries()) {
      if (child.leaf) {
        record.close(branches[k], child.leaf);
      } else {
        open.push({
          path: [...path, child.decision],
          estimate: child.estimate,
          branch: branches[k],
        });
      }
    }
  }
  return { nodes, isExhausted: !isOver() };
}

/**
 * Searches for a packing that meets the lower bound. If there is none, the bound rises by
 * one and it searches again. A node is only ever pruned by an exact bound or an exact contradiction.
 */
export function* branchAndPrice(
  search: Search,
  engine: Engine,
  hints: readonly Items[],
  treeLimit?: number,
): Task {
  const { sequence, incumbent, effort } = search;
  const lp = new PatternLp(engine, sequence, effort, () => true);
  try {
    const node = new NodeLp(lp, effort);
    addIncumbentBodies(lp, search);
    for (const hint of hints) {
      lp.addBody(hint);
    }
    const { rates } = fluidRelaxation(sequence.down, sequence.rule);
    yield* seedBodies(lp, rates, PARAMETERS.seedsPerItem, effort);
    node.restrict(new Restrictions(sequence, []));
    yield* lp.solve();
    const brancher = new Brancher(node);
    const scale = {
      unit: formatRatio(sequence.unit),
      spacing: node.pricer.knapsack.step,
      binPrice: BIN_PRICE,
    };
    while (incumbent.gap > 0) {
      const record = new TreeRecord(treeLimit);
      const { nodes, isExhausted } = yield* searchTree(search, node, brancher, record);
      if (!isExhausted) {
        continue;
      }
      const { proof, lowerBound } = incumbent;
      const { root, rootBound } =
        proof.kind === 'search' ? proof : { root: proof, rootBound: lowerBound };
      incumbent.offerBound(lowerBound + 1, () => ({
        kind: 'search',
        nodes,
        rootBound,
        root,
        ...record.toProof(scale),
      }));
    }
  } finally {
    lp.model.dispose();
  }
}

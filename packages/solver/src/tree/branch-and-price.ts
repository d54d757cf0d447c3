import type { Leaf } from '@ooebp/core';
import {
  formatRatio,
  isClassical,
  positionsByBin,
  renumberBins,
  type Task,
} from '@ooebp/core/internal';
import { fluidRelaxation } from '../bounds/fluid.js';
import { binsAsBodies, singleItems } from '../kernel/groups.js';
import type { LinearProgram } from '../lp/linear-program.js';
import { Master } from '../kernel/master.js';
import { matchClosers } from '../kernel/match-closers.js';
import { BIN_DUAL, EPSILON } from '../kernel/duals.js';
import { quotasOf } from '../kernel/quotas.js';
import { partsOf, Rounding } from '../kernel/rounding.js';
import { seedBodies } from '../relaxation/seeds.js';
import type { Search } from '../search/search.js';
import { NO_CLOSER, Patterns } from '../store/patterns.js';
import { Brancher } from './branching.js';
import { NodeLp, type Start } from './node-lp.js';
import { type Decision, Restrictions, TreeItems } from './restrictions.js';
import { violatedCuts } from './separation.js';
import { type Branch, TreeRecord } from './tree-record.js';

const PARAMETERS = {
  /** Rounds of pricing at a node whose LP is within the target already. */
  nodeRounds: 2,
  /** Rounds of cuts at the root and at other nodes, while there are fewer cuts than this. */
  rootCutRounds: 6,
  nodeCutRounds: 1,
  mostCuts: 200,
  /** In bins for each level. Deep nodes are the likelier ones to end in a packing. */
  depthBonus: 0.002,
};

/** A node's LP is rounded in a few long steps, without pricing. */
const STEPS = { rounds: 0, negligible: 0, rowsPerBin: 10, mayRetreat: true };

type Items = readonly number[];

/** Offers these disjoint bins and bodies, with all other items as closers. */
function offerParts(
  { incumbent }: Search,
  items: TreeItems,
  bins: readonly Items[],
  bodies: readonly Items[],
): void {
  const placed = new Set([...bins, ...bodies].flat());
  const closers = [...items.groups.sizes.keys()].filter((item) => !placed.has(item));
  const matched = matchClosers(items.sequence, items.hasWholeBins ? [] : bodies, closers);
  incumbent.offerBins([
    ...bins,
    ...matched.bins,
    ...(items.hasWholeBins ? bodies : matched.unmatched),
  ]);
}

/** A whole solution of the LP becomes a packing of the same cost, and others may. The LP is then as before. */
function* offerRounded(
  search: Search,
  items: TreeItems,
  { generation }: NodeLp,
  target: number,
): Task {
  const rounding = new Rounding(generation, search.objective, STEPS);
  if (yield* rounding.round({ ceiling: target + EPSILON })) {
    const { bins, bodies } = partsOf(rounding.taken);
    offerParts(search, items, bins, bodies);
  }
  rounding.retreat(Infinity);
}

/** The same patterns, each with its closer as one more item of its body. */
function asBodies(uses: Patterns): Patterns {
  const bodies = new Patterns();
  for (let use = 0; use < uses.count; use++) {
    bodies.addItems(uses.groupsOf(use), NO_CLOSER, uses.times[use]);
  }
  return bodies;
}

interface Node {
  readonly path: readonly Decision[];
  readonly estimate: number;
  readonly branch: Branch;
  readonly start?: Start | undefined;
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
  start: Start | undefined,
): Task<Leaf | undefined> {
  if (!restrictions.possible) {
    return { kind: 'impossible' };
  }
  const { master } = node;
  node.restrict(restrictions, start);
  for (let round = 0; ; round++) {
    const leaf = yield* node.decide(target, -Infinity, PARAMETERS.nodeRounds);
    const mayCut =
      master.lp.tuning.gainsByCuts &&
      round < cutRounds &&
      master.cuts.length < PARAMETERS.mostCuts &&
      master.lp.isSolved;
    const cuts = !leaf && mayCut ? violatedCuts(master) : [];
    if (cuts.length === 0) {
      return leaf;
    }
    cuts.forEach((cut) => master.addCut(cut));
  }
}

/** Searches until a packing meets the lower bound, that bound rises, or no node is left. */
function* searchTree(
  search: Search,
  items: TreeItems,
  node: NodeLp,
  brancher: Brancher,
  record: TreeRecord,
): Task<{ nodes: number; isExhausted: boolean }> {
  const { incumbent } = search;
  const target = search.goal ?? incumbent.bound;
  const isOver = (): boolean => incumbent.meets(target) || incumbent.rulesOut(target);
  const open: Node[] = [{ path: [], estimate: 0, branch: record.root }];
  let nodes = 0;
  for (; open.length > 0 && !isOver(); nodes++) {
    const { path, branch, start } = takeBest(open);
    const restrictions = new Restrictions(items, path);
    const cutRounds = path.length === 0 ? PARAMETERS.rootCutRounds : PARAMETERS.nodeCutRounds;
    const leaf = yield* boundNode(node, restrictions, target, cutRounds, start);
    if (leaf) {
      record.close(branch, leaf);
      continue;
    }
    const solution = node.save();
    yield* offerRounded(search, items, node, target);
    if (solution) {
      node.restrict(restrictions, solution);
    }
    yield* node.master.solve();
    if (isOver()) {
      break;
    }
    const children = yield* brancher.branch(path, restrictions, target);
    if (!children) {
      // With every question settled, the joined items are the bodies.
      const bodies = restrictions.bodyLeaders().map((item) => restrictions.membersOf(item));
      offerParts(search, items, [], bodies);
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
          start: child.start,
        });
      }
    }
  }
  return { nodes, isExhausted: !isOver() };
}

/**
 * Searches for a packing that meets the caller's target, or else the lower bound. If there is none, the
 * bound rises past it, and it searches again. A node is only ever pruned by an exact bound or an exact contradiction.
 */
export function* branchAndPrice(search: Search, lp: LinearProgram, treeLimit?: number): Task {
  const { sequence, incumbent, effort } = search;
  const hasWholeBins = sequence.rule.hardLimit < Infinity && isClassical(sequence.instance);
  const groups = hasWholeBins
    ? binsAsBodies(sequence, effort)
    : singleItems(sequence, effort, () => true);
  const items = new TreeItems(sequence, groups);
  const master = new Master(lp, groups, effort, { quotas: quotasOf(sequence) });
  master.imposeQuotas();
  try {
    const node = new NodeLp(master);
    const { assignment, binCount } = renumberBins(incumbent.binOf);
    const adapted = (uses: Patterns): Patterns => (hasWholeBins ? asBodies(uses) : uses);
    const bins = new Patterns();
    positionsByBin(assignment, binCount).forEach((bin) => bins.addBin(bin));
    master.addAll(adapted(bins));
    if (search.guide) {
      master.startFrom(adapted(search.guide.uses), search.guide.duals, search.guide.bonuses);
    }
    if (!hasWholeBins) {
      const { rates } = fluidRelaxation(sequence.down, sequence.rule);
      yield* seedBodies(master, sequence.safe, rates);
    }
    const brancher = new Brancher(items, node);
    const scale = {
      unit: formatRatio(sequence.unit),
      spacing: node.generation.pricer.knapsack.step,
      binPrice: BIN_DUAL,
      ...(hasWholeBins && { wholeBins: true }),
    };
    while (!search.isSettled) {
      const record = new TreeRecord(treeLimit);
      const { nodes, isExhausted } = yield* searchTree(search, items, node, brancher, record);
      if (!isExhausted) {
        continue;
      }
      const { proof, bound } = incumbent;
      const { root, rootBound } =
        proof.kind === 'search' ? proof : { root: proof, rootBound: bound };
      incumbent.offerBound(search.objective.nextAbove(search.goal ?? bound), () => ({
        kind: 'search',
        nodes,
        rootBound,
        root,
        ...record.toProof(scale),
      }));
    }
  } finally {
    master.lp.dispose();
  }
}

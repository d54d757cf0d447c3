// Strong branching with pseudocosts: a few questions are tried both ways, and the one that raises the
// LP most is taken. What a question gained is its pseudocost, by which it is shortlisted at later nodes.
import type { Leaf, Question } from '@ooebp/core';
import type { Task } from '@ooebp/core/internal';
import type { Master } from '../kernel/master.js';
import type { NodeLp, Start } from './node-lp.js';
import {
  anyQuestion,
  closerQuestions,
  countQuestions,
  type OpenQuestion,
  pairQuestions,
} from './questions.js';
import { type Decision, Restrictions, type TreeItems } from './restrictions.js';

const PARAMETERS = {
  /** Questions tried at a node: so many by their pseudocosts, and so many new ones of each kind. */
  knownTried: 3,
  newTried: 1,
  /** More new ones are tried until so many have pseudocosts. */
  newTriedAtFirst: 3,
  enoughKnown: 20,
  /** Rounds of pricing for a trial, which ends sooner once it is back within so many bins of its parent. */
  trialRounds: 1,
  trialGoal: 0.001,
  /** In bins: the least gain that a child counts with, so that its sibling's still matters, and a pruned child's. */
  leastGain: 1e-5,
  prunedGain: 0.1,
  /** An item's deviation is the mean over so many items to each side, plus this share of its own. */
  neighbours: 6,
  ownWeight: 0.5,
};

export interface Child {
  readonly decision: Decision;
  /** The value of its LP. It orders the search, and proves nothing. */
  readonly estimate: number;
  /** Set if it holds no packing within the target. */
  readonly leaf?: Leaf;
  readonly start?: Start;
}

const isOpen = ({ leaf }: Child): boolean => leaf === undefined;

/** By position, how far the duals nearby are from plain volume. Where they agree, any choice is free. */
export function dualDeviations(master: Master): Float64Array {
  const { sizes, rule, closers } = master.groups;
  const { duals } = master.lp;
  const { neighbours, ownWeight, leastGain } = PARAMETERS;
  const bodyDual = (last: number): number => duals[master.rowOfLink(master.chain.after[last] ?? 0)];
  const own = sizes.map((size, item) => {
    const inBody = (size * bodyDual(item)) / Math.max(1, rule.room);
    const asCloser = closers === 'none' ? 1 : 1 - bodyDual(item - 1);
    return Math.abs(duals[item] - Math.min(inBody, asCloser));
  });
  return own.map((deviation, item) => {
    const near = own.subarray(Math.max(0, item - neighbours), item + neighbours + 1);
    return (
      leastGain + ownWeight * deviation + near.reduce((sum, value) => sum + value) / near.length
    );
  });
}

function deviationOf(question: Question, deviations: Float64Array): number {
  if (question.kind === 'closer') {
    return deviations[question.item];
  }
  if (question.kind === 'pair') {
    return Math.min(deviations[question.first], deviations[question.second]);
  }
  // A range is a prefix or a suffix, so only one of its ends lies inside the sequence.
  return deviations[question.from > 0 ? question.from : question.to - 1];
}

/** Questions about one range share a pseudocost. */
function keyOf(question: Question): string {
  return Object.values(question.kind === 'count' ? { ...question, count: 0 } : question).join();
}

function top(
  open: OpenQuestion[],
  count: number,
  score: (open: OpenQuestion) => number,
): OpenQuestion[] {
  return open.sort((a, b) => score(b) - score(a)).slice(0, count);
}

export class Brancher {
  private readonly items: TreeItems;
  private readonly node: NodeLp;
  private readonly pseudocosts = new Map<string, number>();

  constructor(items: TreeItems, node: NodeLp) {
    this.items = items;
    this.node = node;
  }

  /** The children for "yes" and for "no", or nothing if no question is left. */
  *branch(
    path: readonly Decision[],
    restrictions: Restrictions,
    target: number,
  ): Task<Child[] | undefined> {
    const { master } = this.node;
    const value = master.value;
    const start = this.node.save();
    const candidates = master.lp.isSolved ? this.shortlist(restrictions) : [];
    let best: Child[] | undefined;
    let bestScore = -1;
    for (const { question } of candidates) {
      const children = yield* this.tryBothWays(path, question, target, value, start);
      const score = this.record(question, children.filter(isOpen), value);
      // With one answer ruled out, the question costs no branch.
      if (!children.every(isOpen)) {
        return children;
      }
      if (score > bestScore) {
        [best, bestScore] = [children, score];
      }
    }
    if (best) {
      return best;
    }
    const question = anyQuestion(this.items, restrictions);
    if (!question) {
      return undefined;
    }
    return [true, false].map((answer) => ({ decision: { question, answer }, estimate: target }));
  }

  private *tryBothWays(
    path: readonly Decision[],
    question: Question,
    target: number,
    value: number,
    start: Start | undefined,
  ): Task<Child[]> {
    const { node } = this;
    const children: Child[] = [];
    for (const answer of [true, false]) {
      const decision = { question, answer };
      const child = new Restrictions(this.items, [...path, decision]);
      if (child.possible) {
        node.restrict(child, start);
      }
      const leaf: Leaf | undefined = child.possible
        ? yield* node.decide(target, value + PARAMETERS.trialGoal, PARAMETERS.trialRounds)
        : { kind: 'impossible' };
      children.push({
        decision,
        estimate: node.master.value,
        leaf,
        start: leaf ? undefined : node.save(),
      });
    }
    return children;
  }

  /** Returns the score by the product rule, which also goes into the question's pseudocost. */
  private record(question: Question, children: readonly Child[], value: number): number {
    const { leastGain, prunedGain } = PARAMETERS;
    const [first = prunedGain, second = prunedGain] = children.map(({ estimate }) =>
      Math.max(estimate - value, leastGain),
    );
    const score = Math.sqrt(first * second);
    const key = keyOf(question);
    this.pseudocosts.set(key, (score + (this.pseudocosts.get(key) ?? score)) / 2);
    return score;
  }

  private shortlist(restrictions: Restrictions): OpenQuestion[] {
    const { pseudocosts } = this;
    const { master } = this.node;
    const deviations = dualDeviations(master);
    const isKnown = ({ question }: OpenQuestion): boolean => pseudocosts.has(keyOf(question));
    const byPseudocost = ({ question, yes }: OpenQuestion): number =>
      (pseudocosts.get(keyOf(question)) ?? 0) * Math.sqrt(yes * (1 - yes));
    const byDeviation = ({ question, yes }: OpenQuestion): number =>
      yes * (1 - yes) * deviationOf(question, deviations);
    const newTried =
      pseudocosts.size < PARAMETERS.enoughKnown ? PARAMETERS.newTriedAtFirst : PARAMETERS.newTried;
    const kinds = [countQuestions, closerQuestions, pairQuestions].map((ask) =>
      ask(master, restrictions),
    );
    return [
      ...top(kinds.flat().filter(isKnown), PARAMETERS.knownTried, byPseudocost),
      ...kinds.flatMap((kind) =>
        top(
          kind.filter((open) => !isKnown(open)),
          newTried,
          byDeviation,
        ),
      ),
    ];
  }
}

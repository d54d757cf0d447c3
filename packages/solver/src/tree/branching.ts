import type { Task } from '@ooebp/core/internal';
import type { PatternLp } from '../lp/pattern-lp.js';
import { type Decision, type Question, Restrictions } from './decisions.js';
import type { NodeLp } from './node-lp.js';
import {
  anyQuestion,
  closerQuestions,
  countQuestions,
  type OpenQuestion,
  pairQuestions,
} from './questions.js';

export interface Child {
  readonly decision: Decision;
  /** The value of its LP. It orders the search, and proves nothing. */
  readonly estimate: number;
}

/** By position, how far the prices nearby are from the fluid's. Where they agree, any choice is free. */
function tensionOf(lp: PatternLp): Float64Array {
  const { down, rule } = lp.sequence;
  const { duals } = lp.solution;
  const own = down.map((size, item) => {
    const body = duals[lp.linkOf(item)];
    return Math.abs(
      duals[item] -
        Math.min((size * body) / Math.max(1, rule.room), 1 - duals[lp.linkOf(item - 1)]),
    );
  });
  return own.map((tension, item) => {
    const near = own.subarray(Math.max(0, item - 6), item + 7);
    return 1e-5 + 0.5 * tension + near.reduce((sum, value) => sum + value) / near.length;
  });
}

function keyOf(question: Question): string {
  return Object.values(question.kind === 'count' ? { ...question, count: 0 } : question).join();
}

/** Chooses what to branch on by trying questions both ways, and remembers which ones paid. */
export class Brancher {
  private readonly node: NodeLp;
  private readonly scores = new Map<string, number>();

  constructor(node: NodeLp) {
    this.node = node;
  }

  /** The children that may hold a packing of `target` bins, or nothing at a leaf. */
  *branch(
    path: readonly Decision[],
    restrictions: Restrictions,
    target: number,
  ): Task<Child[] | undefined> {
    const { node, scores } = this;
    const { lp } = node;
    const value = lp.solution.objective;
    const candidates = lp.solution.status === 'optimal' ? this.candidates(restrictions) : [];
    let best: Child[] | undefined;
    let bestScore = -1;
    for (const { question } of candidates) {
      const children: Child[] = [];
      for (const answer of [true, false]) {
        const child = new Restrictions(lp.sequence, [...path, { question, answer }]);
        if (!child.possible) continue;
        node.restrict(child);
        if ((yield* node.decide(target, value + 0.001, 2)) === 'pruned') continue;
        children.push({ decision: { question, answer }, estimate: lp.solution.objective });
      }
      const gains = children.map(({ estimate }) => Math.max(estimate - value, 1e-5));
      const score = Math.sqrt((gains[0] ?? 0.1) * (gains[1] ?? 0.1));
      scores.set(keyOf(question), (score + (scores.get(keyOf(question)) ?? score)) / 2);
      // With one answer ruled out, the question costs no branch.
      if (children.length < 2) return children;
      if (score > bestScore) [best, bestScore] = [children, score];
    }
    if (best) return best;
    const question = anyQuestion(lp.sequence, restrictions);
    return (
      question &&
      [true, false].map((answer) => ({ decision: { question, answer }, estimate: target }))
    );
  }

  private candidates(restrictions: Restrictions): OpenQuestion[] {
    const { lp } = this.node;
    const tension = tensionOf(lp);
    const promise = ({ question: q, yes }: OpenQuestion): number => {
      const local =
        q.kind === 'pair'
          ? Math.min(tension[q.first], tension[q.second])
          : tension[q.kind === 'closer' ? q.item : q.from || q.to - 1];
      return yes * (1 - yes) * local;
    };
    const isNew = ({ question }: OpenQuestion): boolean => !this.scores.has(keyOf(question));
    const proven = ({ question, yes }: OpenQuestion): number =>
      (this.scores.get(keyOf(question)) ?? 0) * Math.sqrt(yes * (1 - yes));
    const top = (
      open: OpenQuestion[],
      by: (open: OpenQuestion) => number,
      count: number,
    ): OpenQuestion[] => {
      return open.sort((a, b) => by(b) - by(a)).slice(0, count);
    };
    const kinds = [countQuestions, closerQuestions, pairQuestions].map((ask) =>
      ask(lp, restrictions),
    );
    const known = top(
      kinds.flat().filter((open) => !isNew(open)),
      proven,
      3,
    );
    return known.concat(
      kinds.flatMap((open) => top(open.filter(isNew), promise, this.scores.size < 20 ? 3 : 1)),
    );
  }
}

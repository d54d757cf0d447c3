import type { Question } from '@ooebp/core';
import type { GridSequence } from '@ooebp/core/internal';
import type { PatternLp } from '../lp/pattern-lp.js';
import { CLOSER, FREE, type Restrictions } from './decisions.js';

/** A question that the LP answers with a fraction: `yes` is how far it leans that way. */
export interface OpenQuestion {
  readonly question: Question;
  readonly yes: number;
}

/** A value nearer than this to 0 or 1 is not worth a branch. */
const NEARLY_WHOLE = 1e-4;
/** Of a long body, only pairs among its last so many items are asked about. */
const MAX_PAIRED = 8;

const isFractional = (yes: number): boolean => Math.min(yes, 1 - yes) > NEARLY_WHOLE;

export function closerQuestions(lp: PatternLp, { roles }: Restrictions): OpenQuestion[] {
  return Array.from(roles.keys())
    .filter((item) => roles[item] === FREE && isFractional(lp.valueOf(item)))
    .map((item) => ({ question: { kind: 'closer', item }, yes: lp.valueOf(item) }));
}

/** About the prefixes and suffixes that border on a fractional closer. */
export function countQuestions(lp: PatternLp, { limits }: Restrictions): OpenQuestion[] {
  const { length } = lp.sequence;
  const open: OpenQuestion[] = [];
  const ask = (from: number, to: number, closers: number): void => {
    const count = Math.ceil(closers);
    const { lower = -Infinity, upper = Infinity } = limits.get(`${from}-${to}`) ?? {};
    if (to - from === length || !isFractional(closers % 1) || count <= lower || count > upper) {
      return;
    }
    open.push({ question: { kind: 'count', from, to, count }, yes: closers % 1 });
  };
  const total = lp.closersBefore(length);
  for (let item = 0, before = 0; item < length; before += lp.valueOf(item++)) {
    if (!isFractional(lp.valueOf(item))) {
      continue;
    }
    if (item < length / 2) {
      ask(0, item + 1, before + lp.valueOf(item));
    } else {
      ask(item, length, total - before);
    }
  }
  return open;
}

/** About the pairs that share a body in the LP, whether fractionally or not. */
export function pairQuestions(lp: PatternLp, restrictions: Restrictions): OpenQuestion[] {
  const { length } = lp.sequence;
  const shared = new Map<number, number>();
  for (const { items, column } of lp.usedBodies()) {
    if (!restrictions.allows(items)) {
      continue;
    }
    const leaders = items.filter((item) => restrictions.leaders[item] === item).slice(-MAX_PAIRED);
    leaders.forEach((second, k) => {
      for (const first of leaders.slice(0, k)) {
        shared.set(
          first * length + second,
          (shared.get(first * length + second) ?? 0) + lp.valueOf(column),
        );
      }
    });
  }
  return [...shared]
    .filter(([, yes]) => isFractional(yes))
    .map(([key, yes]) => ({
      question: { kind: 'pair', first: Math.floor(key / length), second: key % length },
      yes,
    }));
}

/** Any question that is not settled yet. With this to fall back on, the search ends whatever the LP does. */
export function anyQuestion(
  sequence: GridSequence,
  restrictions: Restrictions,
): Question | undefined {
  const { roles, leaders, conflicts } = restrictions;
  if (roles.includes(FREE)) {
    return { kind: 'closer', item: roles.indexOf(FREE) };
  }
  const groups = Array.from(roles.keys()).filter(
    (item) => roles[item] !== CLOSER && leaders[item] === item,
  );
  for (const [k, second] of groups.entries()) {
    const first = groups.slice(0, k).find((other) => {
      const both = [...restrictions.groupOf(other), ...restrictions.groupOf(second)];
      return !conflicts.get(second)?.includes(other) && sequence.isBody(both);
    });
    if (first !== undefined) {
      return { kind: 'pair', first, second };
    }
  }
  return undefined;
}

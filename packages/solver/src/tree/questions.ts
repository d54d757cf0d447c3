import type { Question } from '@ooebp/core';
import type { Master } from '../kernel/master.js';
import { isFractional, sumOf } from '../kernel/duals.js';
import { NO_CLOSER } from '../store/patterns.js';
import { FREE, type Restrictions, type TreeItems } from './restrictions.js';

/** A question that the LP answers with a fraction: `yes` is how far it leans that way. */
export interface OpenQuestion {
  readonly question: Question;
  readonly yes: number;
}

/** Of a long body, only pairs among its last so many items are asked about. */
const MAX_PAIRED = 8;

/** By item, how much of it the solution has as a closer. */
function closerValues({ columns, left }: Master): Float64Array {
  const { count, patterns, values } = columns;
  const sums = new Float64Array(left.length);
  for (let column = 0; column < count; column++) {
    if (patterns.closers[column] !== NO_CLOSER) {
      sums[patterns.closers[column]] += values[column];
    }
  }
  return sums;
}

export function closerQuestions(master: Master, { roles }: Restrictions): OpenQuestion[] {
  const values = closerValues(master);
  return Array.from(roles.keys())
    .filter((item) => roles[item] === FREE && isFractional(values[item]))
    .map((item) => ({ question: { kind: 'closer', item }, yes: values[item] }));
}

/** About the prefixes and suffixes that border on a fractional closer. */
export function countQuestions(master: Master, { limits }: Restrictions): OpenQuestion[] {
  const values = closerValues(master);
  const { length } = values;
  const open: OpenQuestion[] = [];
  const ask = (from: number, to: number, closers: number): void => {
    const count = Math.ceil(closers);
    const { lower = -Infinity, upper = Infinity } = limits.get(`${from}-${to}`) ?? {};
    if (to - from === length || !isFractional(closers % 1) || count <= lower || count > upper) {
      return;
    }
    open.push({ question: { kind: 'count', from, to, count }, yes: closers % 1 });
  };
  const total = sumOf(values);
  for (let item = 0, before = 0; item < length; before += values[item++]) {
    if (!isFractional(values[item])) {
      continue;
    }
    if (item < length / 2) {
      ask(0, item + 1, before + values[item]);
    } else {
      ask(item, length, total - before);
    }
  }
  return open;
}

/** About the pairs that share a body in the LP. Pairs of twins count together. */
export function pairQuestions(master: Master, restrictions: Restrictions): OpenQuestion[] {
  const kinds = 2 * master.left.length;
  const shared = new Map<number, { question: Question; yes: number }>();
  const { patterns, values } = master.columns;
  for (const column of master.used().sort((a, b) => values[b] - values[a])) {
    if (!restrictions.allows(patterns, column)) {
      continue;
    }
    const leaders = patterns
      .bodyOf(column)
      .filter((item) => restrictions.leaders[item] === item)
      .slice(-MAX_PAIRED);
    leaders.forEach((second, k) => {
      for (const first of leaders.slice(0, k)) {
        const key = restrictions.kindOf(first) * kinds + restrictions.kindOf(second);
        const open = shared.get(key) ?? { question: { kind: 'pair', first, second }, yes: 0 };
        open.yes += values[column];
        shared.set(key, open);
      }
    });
  }
  return [...shared.values()]
    .map(({ question, yes }) => ({ question, yes: yes % 1 }))
    .filter(({ yes }) => isFractional(yes));
}

/** Any question that is not settled yet. With this to fall back on, the search ends whatever the LP does. */
export function anyQuestion(items: TreeItems, restrictions: Restrictions): Question | undefined {
  const { roles, conflicts } = restrictions;
  if (roles.includes(FREE)) {
    return { kind: 'closer', item: roles.indexOf(FREE) };
  }
  const leaders = restrictions.bodyLeaders();
  for (const [k, second] of leaders.entries()) {
    const first = leaders.slice(0, k).find((other) => {
      const both = [...restrictions.membersOf(other), ...restrictions.membersOf(second)];
      return !conflicts.get(second)?.includes(other) && items.isBody(both);
    });
    if (first !== undefined) {
      return { kind: 'pair', first, second };
    }
  }
  return undefined;
}

import type { Question } from '@ooebp/core';
import { allPackings, anyInstances, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { singleItems } from '../../src/kernel/groups.js';
import { Knapsack } from '../../src/kernel/knapsack.js';
import { Master } from '../../src/kernel/master.js';
import { NodeLp } from '../../src/tree/node-lp.js';
import { type Decision, Restrictions, TreeItems } from '../../src/tree/restrictions.js';
import { KINDS, newLp } from '../kernel/masters.js';
import { runMethod } from '../run-method.js';

function answerOf(question: Question, bins: number[][]) {
  const closers = bins.map((bin) => bin.at(-1)!);
  if (question.kind === 'closer') {
    return closers.includes(question.item);
  }
  if (question.kind === 'count') {
    return (
      closers.filter((item) => item >= question.from && item < question.to).length >= question.count
    );
  }
  return bins.some((bin) =>
    [question.first, question.second].every((item) => bin.slice(0, -1).includes(item)),
  );
}

function questionsAbout(length: number): fc.Arbitrary<Question> {
  const two = (max: number) =>
    fc
      .uniqueArray(fc.noBias(fc.nat(max)), { minLength: 2, maxLength: 2 })
      .map((pair) => pair.sort());
  return fc.oneof(
    fc.nat(length - 1).map((item) => ({ kind: 'closer', item }) as const),
    two(length - 1).map(([first, second]) => ({ kind: 'pair', first, second }) as const),
    fc
      .tuple(two(length), fc.integer({ min: 1, max: 4 }))
      .map(([[from, to], count]) => ({ kind: 'count', from, to, count }) as const),
  );
}

/** A node that some packing lies in, and the fewest bins of any such packing. */
const nodes = anyInstances(7)
  .filter(({ sizes }) => sizes.length > 2)
  .chain((instance) =>
    fc.tuple(
      fc.constant(instance),
      fc.array(questionsAbout(instance.sizes.length), { maxLength: 4 }),
      fc.noBias(fc.nat()),
    ),
  )
  .map(([instance, questions, pick]) => {
    const packings = allPackings(instance);
    const path: Decision[] = questions.map((question) => ({
      question,
      answer: answerOf(question, packings[pick % packings.length]),
    }));
    const inside = packings.filter((bins) =>
      path.every(({ question, answer }) => answerOf(question, bins) === answer),
    );
    return { instance, path, fewest: Math.min(...inside.map((bins) => bins.length)) };
  });

async function decide({ instance, path }, target: number, kind: any = 'simplex') {
  let verdict;
  await runMethod(instance, function* ({ sequence, effort }) {
    const groups = singleItems(sequence, effort, () => true);
    const restrictions = new Restrictions(new TreeItems(sequence, groups), path);
    expect(restrictions.possible).toBe(true);
    const node = new NodeLp(new Master(newLp(kind, effort), groups, effort));
    node.restrict(restrictions);
    verdict = (yield* node.decide(target, -Infinity, Infinity)) ? 'pruned' : 'open';
    node.master.lp.dispose();
  });
  return verdict;
}

test.each(KINDS)(
  'a %s node is never pruned while it holds a packing, and mostly is once it holds none',
  async (kind) => {
    let pruned = 0;
    await fc.assert(
      fc.asyncProperty(nodes, async (node) => {
        expect(await decide(node, node.fewest, kind)).toBe('open');
        if ((await decide(node, node.fewest - 1, kind)) === 'pruned') {
          pruned++;
        }
      }),
      tries(70),
    );
    expect(pruned).toBeGreaterThan(0.92 * tries(70).numRuns);
  },
);

test('a search for bodies that gives up does not show that there are none', async () => {
  const spy = vi.spyOn(Knapsack.prototype, 'find').mockImplementation(function (this: Knapsack) {
    this.gaveUp = true;
    return false;
  });
  onTestFinished(() => spy.mockRestore());
  await fc.assert(
    fc.asyncProperty(nodes, async (node) => {
      expect(await decide(node, node.fewest)).toBe('open');
    }),
  );
});

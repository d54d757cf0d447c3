import { expect, test } from 'vitest';
import { jsonLines, workspace } from './run.js';

const FILES = {
  'cuts.csv':
    'part,wood,length,count\nRail,oak,1100,21\nStile,oak,830,37\nShelf,ash,610,29\nLeg,ash,440,18\n',
};
const RULE = 'cuts.csv -c 2400 --no-overflow';
const countsIn = (plan: string) =>
  [...plan.matchAll(/^ *(\d+) × /gm)].map(([, count]) => Number(count));

test('the short output says how to see the rest, and the plan has every bin in few patterns', () => {
  const { run, read } = workspace(FILES);
  const short = run(`solve ${RULE} -o plan.txt`).stdout;
  const binCount = Number(/(\d+) bins, proven/.exec(short)?.[1]);
  expect(short).toMatch(/more bins; .*--plan/);
  const plan = run(`solve ${RULE} --plan`).stdout;
  expect(countsIn(plan).reduce((a, b) => a + b)).toBe(binCount);
  expect(countsIn(plan).length).toBeLessThanOrEqual(5);
  expect(read('plan.txt').split('\n\n').slice(1)).toEqual(plan.split('\n\n').slice(1));
});

test('groups, online and split have plans, as a page and as a workbook too', () => {
  const { run, read } = workspace(FILES);
  expect(run(`solve ${RULE} --group-by wood`).stderr).toMatch(/--plan prints the bins/);
  expect(run(`solve ${RULE} --group-by wood --plan -o plan.html`).stdout).toMatch(
    /\noak: \d+ bins[^]*\nash: [^]*Lower bound/,
  );
  expect(read('plan.html')).toMatch(/<h3>oak: [^]*<svg[^]*<h3>ash: /);
  expect(run('online cuts.csv -c 2400 --plan -o plan.xlsx').stdout).toMatch(
    / over; bins[^]*Overflow: /,
  );
  expect(run('solve plan.xlsx --sheet Items --column length -c 2400 -t 0').stdout).toMatch(
    /105 items/,
  );
  expect(run('split cuts.csv --bins 3 --plan').stdout).toMatch(
    / left; bin 0[^]*Largest load: +\d+/,
  );
  expect(run('online - --stream --plan').stderr).toMatch(/--plan does not apply/);
});

test('compare has a row for the batcher', () => {
  const { run } = workspace(FILES);
  expect(run(`compare ${RULE}`).stdout).toMatch(/^batcher +\d+ /m);
  const [{ batcher, lowerBound }] = jsonLines(run(`compare ${RULE} --json`).stdout);
  expect(batcher.binCount).toBeGreaterThanOrEqual(lowerBound);
});

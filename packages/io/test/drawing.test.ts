import { createInstance } from '@ooebp/core';
import { expect, test } from 'vitest';
import { packingToSvg, readProblems } from '../src/index.js';

const instance = createInstance([6, 6, 6], { capacity: 10 });
const assignment = [0, 0, 1];
const headingOf = (svg: string) => /font-weight="bold">([^<]*)/.exec(svg)?.[1];

test('an instance is drawn as it is, under a title of the user’s or none', () => {
  const headings = [undefined, 'Mine <b>', false as const].map((title) =>
    headingOf(packingToSvg(instance, { assignment }, { title })),
  );
  expect(headings).toEqual(['3 items in 2 bins', 'Mine &#60;b&#62;', undefined]);

  const jobs = createInstance([{ name: 'Paint', hours: 6 }], {
    capacity: 10,
    size: (job) => job.hours,
    overhead: 1,
  });
  expect(packingToSvg(jobs, { assignment: [0] })).toMatch(/Paint · 6[^]*1 for overhead/);
});

test('an invalid packing is refused, with the item and the bin', async () => {
  const [problem] = await readProblems('6\n6\n6', { capacity: 10 });
  for (const subject of [instance, problem]) {
    const draw = (result: any) => () => packingToSvg(subject, result);
    expect(draw({ assignment: [0, 0, 0], binCount: 1 })).toThrow(/item 2 goes to bin 0/);
    expect(draw({ assignment: [0, 0, -1] })).toThrow(/item 2 is assigned to -1/);
    expect(draw({ assignment, binCount: 1 })).toThrow(/bin count is given as 1/);
    expect(draw({ assignment, lowerBound: 3 })).toThrow(/lowerBound/);
  }
  const [tests] = await readProblems('6\n6\n6', { bins: 2 });
  const split = { assignment, binCount: 2, largestLoad: '6', lowerBound: '6', loads: ['6', '6'] };
  expect(() => packingToSvg(tests, split as never)).toThrow(/is not valid/);
});

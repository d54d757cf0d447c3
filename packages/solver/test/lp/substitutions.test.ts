import { loadEngine } from '@ooebp/ilp/internal';
import { expect, test } from 'vitest';
import { PatternLp } from '../../src/lp/pattern-lp.js';
import { addSubstitutions } from '../../src/lp/substitutions.js';
import { newSearch } from '../run-method.js';

async function binsWithBody(sizes, body) {
  const { sequence, effort } = newSearch({ sizes, capacity: 10 });
  const lp = new PatternLp(await loadEngine(), sequence, effort, () => true);
  lp.addBody(body);
  addSubstitutions(lp, new Float64Array(sizes.length).fill(1 / 19));
  await effort.run.drive(lp.solve());
  lp.model.dispose();
  return lp.solution.objective;
}

test('a body serves an earlier item that is no larger, and no other', async () => {
  expect(await binsWithBody([4, 5, 10, 10], [1])).toBeCloseTo(2);
  expect(await binsWithBody([6, 5, 10, 10], [1])).toBeCloseTo(3);
  expect(await binsWithBody([5, 4, 10, 10], [0])).toBeCloseTo(3);
});

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { OoebpError } from '@ooebp/core';
import { expect, test, vi } from 'vitest';
import { configureHighs, generateColumns, type Model, withModel } from '../dist/index.js';
import { loadEngine } from '../dist/internal.js';
import { statusOf } from '../src/status.js';

/** Minimise x + y with 2x + y >= 3 and x + 2y >= 2. */
function small(model: Model, integer = false) {
  model.addRows([{ lower: 3 }, { lower: 2 }]);
  model.addColumns([
    { cost: 1, indices: [0, 1], values: [2, 1], integer },
    { cost: 1, indices: [0, 1], values: [1, 2], integer },
  ]);
  return model;
}

const close = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

test('an LP has values and duals', async () => {
  const { status, objective, values, duals } = await withModel((model) => small(model).solve());
  expect([status, objective, ...values, ...duals]).toEqual([
    'optimal',
    ...close([5 / 3, 4 / 3, 1 / 3, 1 / 3, 1 / 3]),
  ]);
});

test('a MIP has whole values and a bound', async () => {
  const { status, objective, bound } = await withModel((model) =>
    small(model, true).solve({ start: [5, 5] }),
  );
  expect([status, objective, bound]).toEqual(['optimal', ...close([2, 2])]);
});

test('outcomes are statuses, not errors', async () => {
  await withModel((model) => {
    expect(model.solve().status).toBe('optimal');
    model.addRows([{ lower: 1 }]);
    expect(model.solve().status).toBe('infeasible');
    model.addColumns([{ cost: -1, indices: [0] }]);
    expect(model.solve().status).toBe('unbounded');
    model.setColumnBounds([{ index: 0, lower: 0, upper: 0.5 }]);
    expect(model.solve()).toMatchObject({
      status: 'infeasible',
      feasible: false,
      objective: Infinity,
    });
    model.setRowBounds([{ index: 0, lower: 0, upper: 1 }]);
    expect(model.solve().objective).toBe(-0.5);
  });
});

test('every status of HiGHS is known', async () => {
  const { modelStatus } = (await loadEngine()).highs.constants;
  const failures = Object.entries(modelStatus).filter(([, code]) => statusOf(code) === 'failed');
  expect(
    failures.map(([name]) => name).filter((name) => !/notSet|Error|empty|unknown/.test(name)),
  ).toEqual([]);
});

test('limits stop a solve, and the next call goes on', async () => {
  await withModel((model) => {
    model.addRows(Array.from({ length: 60 }, () => ({ lower: 1 })));
    const column = (i: number) => ({
      cost: 1 + (i % 7) / 10,
      indices: [i % 20, 20 + (i % 19), 39 + (i % 21)],
    });
    model.addColumns(Array.from({ length: 500 }, (_, i) => column(i)));
    expect(model.solve({ timeLimit: 0 }).status).toBe('time-limit');
    expect(model.solve({ iterationLimit: 2 }).status).toBe('iteration-limit');
    expect(model.solve().status).toBe('optimal');
    expect(model.solve().iterations).toBe(0);
  });
});

test('column generation reaches the LP over all columns', async () => {
  const patterns = [
    [0, 1],
    [1, 2],
    [0, 2],
  ];
  const { solution, stoppedBy } = await withModel((model) => {
    model.addRows([{ lower: 1 }, { lower: 1 }, { lower: 1 }]);
    model.addColumns([0, 1, 2].map((row) => ({ cost: 1, indices: [row] })));
    return generateColumns(model, ({ duals }) => {
      const best = patterns.find(([a, b]) => duals[a] + duals[b] > 1 + 1e-9);
      return best ? [{ cost: 1, indices: best }] : [];
    });
  });
  expect([stoppedBy, solution?.objective]).toEqual(['finished', ...close([1.5])]);
});

test('a model is disposed of even if its user throws', async () => {
  let leaked: Model | undefined;
  const use = (model: Model) => (leaked = model).addColumns([{ cost: 1, indices: [5] }]);
  await expect(withModel(use)).rejects.toThrow(OoebpError);
  expect(() => leaked!.solve()).toThrow(/disposal/);
  expect((await loadEngine()).broken).toBe(false);
});

// Models that are not disposed of make the memory grow after about 350.
test('1,000 solves in a row do not grow memory', async () => {
  const { highs } = await loadEngine();
  await withModel((model) => small(model, true).solve());
  const before = highs.memoryBytes;
  for (let i = 0; i < 1000; i++) {
    await withModel((model) => small(model, i % 100 === 0).solve());
  }
  expect(highs.memoryBytes).toBe(before);
});

test('after an abort, open models fail and a new instance takes over', async () => {
  const engine = await loadEngine();
  await withModel(async (survivor) => {
    vi.spyOn(engine.highs, 'createModel').mockImplementation(() => {
      throw new WebAssembly.RuntimeError('Aborted(OOM)');
    });
    await expect(withModel(small)).rejects.toMatchObject({ code: 'engine' });
    expect(() => small(survivor)).toThrow(/aborted/);
  });
  expect((await withModel((model) => small(model).solve())).status).toBe('optimal');
});

test('a failed load is an error, and is not remembered', async () => {
  configureHighs({ locateFile: () => 'missing.wasm' });
  await expect(withModel(small)).rejects.toThrow(/could not be loaded/);
  configureHighs({});
  expect((await withModel((model) => small(model).solve())).status).toBe('optimal');
});

test('a compiled module is used without compiling anything', async () => {
  const path = createRequire(import.meta.url).resolve('highs/runtime');
  configureHighs({ module: await WebAssembly.compile(readFileSync(path)) });
  const compile = vi.spyOn(WebAssembly, 'compile').mockRejectedValue(new Error('not allowed'));
  const { status } = await withModel((model) => small(model).solve());
  compile.mockRestore();
  configureHighs({});
  expect(status).toBe('optimal');
  expect(() => configureHighs({ module: readFileSync(path) })).toThrow(/module: must be/);
});

test('HiGHS loads from a file that the caller names', async () => {
  const locateFile = vi.fn(() => createRequire(import.meta.url).resolve('highs/runtime'));
  configureHighs({ locateFile });
  const { objective } = await withModel((model) => {
    model.addColumns([{ cost: 2, lower: 3 }]);
    return model.solve();
  });
  configureHighs({});
  expect([objective, locateFile.mock.calls]).toEqual([6, [['highs.wasm']]]);
});

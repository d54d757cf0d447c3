import { expect } from 'vitest';
import { FormatError, type Problem, readProblems, type ReadOptions, sniff } from '../src/index.js';

type Data = string | Uint8Array;

export const rowsOf = ({ instance }: Problem) =>
  Array.from({ length: instance.itemCount }, (_, i) => instance.itemAt(i));

const sizesIn = (problem: Problem) => rowsOf(problem).map(({ size }) => size);

/** Each rival's options read the file, or lead to another refusal than the first. */
async function followAdvice(error: unknown, data: Data, options: ReadOptions) {
  for (const rival of (error instanceof FormatError && error.rivals) || []) {
    const outcome = await readProblems(data, { ...options, ...rival.options }).catch(
      (next) => next,
    );
    expect(outcome.message).toBe(rival.next?.message);
    expect(outcome.message).not.toBe((error as Error).message);
  }
  if (error instanceof FormatError && error.rivals) {
    expect(error.rivals, `no advice of "${error.message}" works`).not.toEqual([]);
  }
}

/** It also checks that the dialect reads the same items again, and that a refusal's advice works. */
export async function read(data: Data, given: ReadOptions = {}) {
  const options = { capacity: 5000, ...given };
  const [problem] = await readProblems(data, options).catch(async (error) => {
    await followAdvice(error, data, options);
    throw error;
  });
  const { capacity, bins } = options;
  for (const dialect of [problem.reading.dialect, await sniff(data, options)]) {
    const [again] = await readProblems(data, {
      ...JSON.parse(JSON.stringify(dialect)),
      capacity,
      bins,
    });
    expect(sizesIn(again), JSON.stringify(dialect)).toEqual(sizesIn(problem));
  }
  return problem;
}

export const sizesOf = async (data: Data, options?: ReadOptions) =>
  sizesIn(await read(data, options)).join(' ');

/** Each item as `name=size`. */
export const itemsOf = async (data: Data, options?: ReadOptions) =>
  rowsOf(await read(data, options))
    .map(({ name, size }) => (name === undefined ? size : `${name}=${size}`))
    .join(', ');

export const notesOf = async (data: Data, options?: ReadOptions) =>
  (await read(data, options)).reading.notes.join('\n');

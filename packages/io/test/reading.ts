import { type Problem, readProblems, type ReadOptions } from '../src/index.js';

type Data = string | Uint8Array;

export const rowsOf = ({ instance }: Problem) =>
  Array.from({ length: instance.itemCount }, (_, i) => instance.itemAt(i));

export const read = async (data: Data, options: ReadOptions = {}) =>
  (await readProblems(data, { capacity: 5000, ...options }))[0];

export const sizesOf = async (data: Data, options?: ReadOptions) =>
  rowsOf(await read(data, options))
    .map(({ size }) => size)
    .join(' ');

/** Each item as `name=size`. */
export const itemsOf = async (data: Data, options?: ReadOptions) =>
  rowsOf(await read(data, options))
    .map(({ name, size }) => (name === undefined ? size : `${name}=${size}`))
    .join(', ');

export const notesOf = async (data: Data, options?: ReadOptions) =>
  (await read(data, options)).reading.notes.join('\n');

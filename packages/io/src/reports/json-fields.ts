// Checked access to a runner's JSON.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { type Fields, isRecord, parseJson } from '../formats/json-value.js';
import { placeOf, rounded } from './run.js';

/** Times need no exact spelling, so the slower parser only serves to find the place of a fault. */
export function parseReport(text: string, firstLine: number = 1): Fields {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    parseJson(text, firstLine);
  }
  if (isRecord(value)) {
    return value;
  }
  throw new FormatError('this is not a JSON object', { place: `line ${firstLine}` });
}

/** A list that is absent is empty. */
export function recordsAt(fields: Fields, key: string, place?: string): Fields[] {
  const list = fields[key] ?? [];
  if (Array.isArray(list) && list.every(isRecord)) {
    return list;
  }
  throw new FormatError(`${quote(key)} is not a list of objects`, { place });
}

export function textAt(fields: Fields, key: string): string | undefined {
  const value = fields[key];
  return typeof value === 'string' ? value : undefined;
}

function noTime(value: unknown, place: string): FormatError {
  return new FormatError(`the time ${quote(value)} is not a number of at least 0`, { place });
}

/** A time that is absent or null is unknown. */
export function timeAt(fields: Fields, key: string, place: () => string): number | undefined {
  const value = fields[key] ?? undefined;
  if (value === undefined || (typeof value === 'number' && value >= 0 && value < Infinity)) {
    return value;
  }
  throw noTime(value, place());
}

/** In a map from names to times, each name must have one. */
export function timeOfTest(times: Fields, name: string): number {
  const seconds = timeAt(times, name, () => placeOf(name));
  if (seconds === undefined) {
    throw noTime(times[name], placeOf(name));
  }
  return seconds;
}

export const fromMilliseconds = (milliseconds: number): number => rounded(milliseconds / 1000);

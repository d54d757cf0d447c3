import { OptionError, quote } from './errors.js';

export function checkInteger(
  option: string,
  value: unknown,
  min: number,
  max: number = Number.MAX_SAFE_INTEGER,
): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) {
    return value;
  }
  const range = max === Number.MAX_SAFE_INTEGER ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new OptionError(option, `must be a whole number ${range}, not ${quote(value)}`);
}

export function checkChoice<C extends string>(
  option: string,
  value: unknown,
  choices: readonly C[],
): C {
  if (choices.includes(value as C)) {
    return value as C;
  }
  throw new OptionError(option, `must be one of ${choices.join(', ')}, not ${quote(value)}`);
}

export function checkFunction(option: string, value: unknown): void {
  if (typeof value !== 'function') {
    throw new OptionError(option, `must be a function, not ${quote(value)}`);
  }
}

export function checkList(option: string, value: unknown): void {
  if (!Array.isArray(value) && !ArrayBuffer.isView(value)) {
    throw new OptionError(option, `must be an array, not ${quote(value)}`);
  }
}

export function checkObject<O>(option: string, value: O): O {
  if (typeof value === 'object' && value !== null) {
    return value;
  }
  throw new OptionError(option, `must be an object, not ${quote(value)}`);
}

export function checkText(option: string, value: unknown): void {
  if (typeof value !== 'string') {
    throw new OptionError(option, `must be a string, not ${quote(value)}`);
  }
}

export function checkSignal(signal: AbortSignal | undefined): void {
  // A signal may come from another realm, so `instanceof` would not do. Like `fetch`, this takes null.
  if (typeof (signal ?? { aborted: false }).aborted !== 'boolean') {
    throw new OptionError('signal', `must be an AbortSignal, not ${quote(signal)}`);
  }
}

/** `Array.isArray` would turn a readonly list into a list of `any`. */
export function isList(value: unknown): value is readonly unknown[] {
  return Array.isArray(value);
}

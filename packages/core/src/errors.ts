/** The base of every error that ooebp throws on purpose. `code` is stable; messages are not. */
export class OoebpError extends Error {
  readonly code: 'size' | 'option' | 'format' | 'out-of-reach' | 'engine' | 'closed' | 'unsent';

  constructor(code: OoebpError['code'], message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'OoebpError';
    this.code = code;
  }
}

/** An item whose size cannot be used. */
export class SizeError extends OoebpError {
  /** The item's position in the sequence, from 0. */
  readonly index: number;
  readonly reason: string;
  readonly remedy: FormatErrorDetails['remedy'];

  constructor(index: number, reason: string, remedy?: FormatErrorDetails['remedy']) {
    const advice = remedy ? `. Set ${remedy.option} ${remedy.advice}` : '';
    super('size', `Item at index ${index}: ${reason}${advice}`);
    this.name = 'SizeError';
    this.index = index;
    this.reason = reason;
    this.remedy = remedy;
  }
}

/** An option with a value that cannot be used. */
export class OptionError extends OoebpError {
  readonly option: string;
  readonly reason: string;

  constructor(option: string, reason: string) {
    super('option', `${option}: ${reason}`);
    this.name = 'OptionError';
    this.option = option;
    this.reason = reason;
  }
}

/** Where a document is wrong, and what would settle it. */
export interface FormatErrorDetails {
  /** For example `line 12` or `state.bins[3]`. */
  readonly place?: string;
  /** An option that settles the matter, and how to use it. */
  readonly remedy?: { readonly option: string; readonly advice: string };
}

/** A file, result or snapshot that is damaged, or that can be read in more than one way. */
export class FormatError extends OoebpError {
  readonly reason: string;
  readonly place: FormatErrorDetails['place'];
  readonly remedy: FormatErrorDetails['remedy'];

  constructor(reason: string, { place, remedy }: FormatErrorDetails = {}) {
    const advice = remedy ? ` Set ${remedy.option} ${remedy.advice}.` : '';
    super('format', `${place ? `${place}: ` : ''}${reason}.${advice}`);
    this.name = 'FormatError';
    this.reason = reason;
    this.place = place;
    this.remedy = remedy;
  }
}

/**
 * A short rendering of any value for an error message, with text in quotes and its control
 * characters escaped. It never throws.
 */
export function quote(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  }
  if (typeof value === 'function') {
    return 'a function';
  }
  if (Array.isArray(value)) {
    return 'a list';
  }
  if (typeof value === 'object' && value !== null) {
    return 'an object';
  }
  return String(value).slice(0, 40);
}

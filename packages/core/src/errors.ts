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

/** One way to read a file that can be read in several. */
export interface Rival {
  /** All that must be added to the options for it. `false` takes an option away. */
  readonly options: Readonly<Record<string, string | number | boolean>>;
  /** Its first items, such as `4 × rail (600)`. */
  readonly items: readonly string[];
  /** In place of items: what is still wrong with these options. */
  readonly next?: FormatError;
}

/** Where a document is wrong, and what would settle it. */
export interface FormatErrorDetails {
  /** For example `line 12` or `state.bins[3]`. */
  readonly place?: string | undefined;
  /** An option that settles the matter, and how to use it. */
  readonly remedy?: { readonly option: string; readonly advice: string } | undefined;
  /** The readings that were tried, and that these options lead to. */
  readonly rivals?: readonly Rival[] | undefined;
}

/** A file, result or snapshot that is damaged, or that can be read in more than one way. */
export class FormatError extends OoebpError {
  readonly reason: string;
  readonly place: FormatErrorDetails['place'];
  readonly remedy: FormatErrorDetails['remedy'];
  readonly rivals: FormatErrorDetails['rivals'];

  constructor(reason: string, { place, remedy, rivals }: FormatErrorDetails = {}) {
    const advice = remedy ? ` Set ${remedy.option} ${remedy.advice}.` : '';
    super('format', `${place ? `${place}: ` : ''}${reason}.${advice}`);
    this.name = 'FormatError';
    this.reason = reason;
    this.place = place;
    this.remedy = remedy;
    this.rivals = rivals;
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

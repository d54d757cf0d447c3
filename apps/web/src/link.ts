// A link is `#1.DATA.CHECK`: the version, a view's whole form as base64url JSON, and a checksum.
import {
  COST_FIELDS,
  formOf,
  type Forms,
  isView,
  LIMIT_FIELDS,
  STOCK_FIELDS,
  SWITCHES,
  type View,
} from './forms.js';

const VERSION = '1';
/** A page that knows no limits refuses this, and so cannot show the items without them. */
const LIMITED_VERSION = '2';
/** The same for a page that knows no unit, and cannot turn the rows or their signs. */
const UNIT_VERSION = '3';
/** The same for a page that knows no costs, groups, splits or JUnit reports. */
const COST_VERSION = '4';
/** The same for a page that knows none of these ways to read the input. */
const DIALECT_VERSION = '5';
const DIALECT_FIELDS = [
  'startColumn',
  'endColumn',
  'emptyCount',
  'badRows',
  'credits',
  'merged',
  'itemsIn',
  'layout',
];
/** The same for a page that knows no stock, and keeps no game. */
const STOCK_VERSION = '6';
const VERSIONS = [
  VERSION,
  LIMITED_VERSION,
  UNIT_VERSION,
  COST_VERSION,
  DIALECT_VERSION,
  STOCK_VERSION,
];
/** Longer links break in mail and chat programs. */
const MAX_LENGTH = 8000;

export interface Linked {
  readonly view: View;
  /** Left out by a link that only names a view. */
  readonly form?: Forms[View];
}

export class LinkError extends Error {}

function checksumOf(data: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < data.length; i++) {
    hash = Math.imul(hash ^ data.charCodeAt(i), 0x01000193);
  }
  return (hash >>> 0).toString(36);
}

function versionOf(form: Record<string, unknown>): string {
  if (form.goal === 'stock' || [...STOCK_FIELDS, 'moves'].some((field) => field in form)) {
    return STOCK_VERSION;
  }
  if (DIALECT_FIELDS.some((field) => field in form)) {
    return DIALECT_VERSION;
  }
  if ([...COST_FIELDS, 'groupBy', 'goal', 'per'].some((field) => field in form)) {
    return COST_VERSION;
  }
  if (['unit', ...SWITCHES].some((field) => field in form)) {
    return UNIT_VERSION;
  }
  return LIMIT_FIELDS.some((field) => field in form) ? LIMITED_VERSION : VERSION;
}

export function writeLink({ view, form }: Required<Linked>): string {
  const filled = Object.entries(form).filter(
    ([field, value]) => value !== '' && !(field === 'text' && 'preset' in form && form.preset),
  );
  const bytes = new TextEncoder().encode(
    JSON.stringify({ view, form: Object.fromEntries(filled) }),
  );
  if (bytes.length > 0.75 * MAX_LENGTH) {
    throw new LinkError('This input is too long for a link. Send the file instead.');
  }
  const data = btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return `#${versionOf(Object.fromEntries(filled))}.${data}.${checksumOf(data)}`;
}

export function readLink(hash: string): Linked {
  const text = hash.replace(/^#/, '') || 'pack';
  if (isView(text)) {
    return { view: text };
  }
  const [version, data = '', checksum] = text.split('.');
  if (/^\d+$/.test(version) && !VERSIONS.includes(version)) {
    throw new LinkError(
      'This link comes from another version of this page, and cannot be opened here.',
    );
  }
  try {
    const bytes = Uint8Array.from(
      atob(data.replaceAll('-', '+').replaceAll('_', '/')),
      (character) => character.charCodeAt(0),
    );
    const { view, form } = JSON.parse(new TextDecoder().decode(bytes)) as {
      view: unknown;
      form: Record<string, unknown>;
    };
    const whole = isView(view) && formOf(view, form);
    if (whole && version === versionOf(form) && checksum === checksumOf(data)) {
      return { view, form: whole };
    }
  } catch {
    // Whatever the damage, the message is the same.
  }
  throw new LinkError(
    'This link is damaged; perhaps it was cut short. Nothing on the page was changed.',
  );
}

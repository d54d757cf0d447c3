// The visitor's work as the browser keeps it. A tab has its own copy, and a new tab starts from the last one saved.
import { formOf, type View } from '../forms.js';
import { eachView, FIRST_VIEWS, VIEWS, type ViewStates } from './page.js';
import type { HeldFile, ViewState, Work } from './view-state.js';

/** A later format takes another key, so that neither page can damage the other's. */
const KEY = 'ooebp-demo/1';
/** Browsers allow a site about five million characters, and a file takes one for each byte. */
export const MOST_KEPT_BYTES = 1_000_000;

interface StoredWork extends Omit<Work, 'file'> {
  /** `content` has a character for each byte. A file that is too large has none. */
  readonly file?: { readonly name: string; readonly content?: string };
}

/** By view, its work and then the earlier ones. A view that is as on a first visit is left out. */
type Stored = Partial<Record<View, readonly StoredWork[]>>;

const contents = new WeakMap<HeldFile, string>();

function contentOf(file: HeldFile): string | undefined {
  if (file.bytes.length <= MOST_KEPT_BYTES && !contents.has(file)) {
    contents.set(file, Array.from(file.bytes, (byte) => String.fromCharCode(byte)).join(''));
  }
  return contents.get(file);
}

function storedWork({ file, form, ...rest }: Work): StoredWork {
  return {
    ...rest,
    form: Object.fromEntries(Object.entries(form).filter(([, value]) => value !== '')),
    file: file && { name: file.name, content: contentOf(file) },
  };
}

function workOf(view: View, { file, form: fields, headings, ...rest }: StoredWork): Work {
  const form = formOf(view, fields);
  if (!form) {
    throw new TypeError('A field is no text');
  }
  const work = { ...rest, form, headings: headings?.map(String) };
  if (file?.content === undefined) {
    return work;
  }
  const bytes = Uint8Array.from(file.content, (character) => character.charCodeAt(0));
  return { ...work, file: { name: String(file.name), bytes, id: Math.random() } };
}

function stateOf(view: View, stored: readonly StoredWork[]): ViewState {
  const [work, ...earlier] = stored.map((each) => workOf(view, each));
  const { file } = stored[0];
  const error =
    file && !work.file
      ? `The file ${file.name} was too large to keep. Choose it again: its settings are still here.`
      : undefined;
  return { work, earlier, error, runs: 0 };
}

export function writeViews(views: ViewStates, keepsEarlier: boolean = true): string {
  const isFirst = (view: View): boolean =>
    views[view].work.form === FIRST_VIEWS[view].work.form &&
    views[view].work.file === undefined &&
    views[view].earlier.length === 0;
  const entries = VIEWS.filter((view) => !isFirst(view)).map((view) => {
    const { work, earlier } = views[view];
    // Without its file, an earlier work could not be brought back.
    const whole = earlier.filter(
      ({ file }) => keepsEarlier && (!file || contentOf(file) !== undefined),
    );
    return [view, [work, ...whole].map(storedWork)];
  });
  return entries.length === 0 ? '' : JSON.stringify(Object.fromEntries(entries));
}

/** It gives nothing for text that is damaged. */
export function readViews(text: string): ViewStates | undefined {
  try {
    const stored = JSON.parse(text) as Stored;
    return eachView((view) => (stored[view] ? stateOf(view, stored[view]) : FIRST_VIEWS[view]));
  } catch {
    return undefined;
  }
}

export function loadViews(): ViewStates | undefined {
  try {
    return readViews(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? '');
  } catch {
    // The browser forbids storage, which saving will report.
    return undefined;
  }
}

function store(text: string): boolean {
  try {
    for (const storage of [sessionStorage, localStorage]) {
      if (text === '') {
        storage.removeItem(KEY);
      } else {
        storage.setItem(KEY, text);
      }
    }
    return true;
  } catch {
    return false;
  }
}

/** Returns whether the browser took it. Where room is short, the earlier inputs go first. */
export function saveViews(views: ViewStates): boolean {
  return store(writeViews(views)) || store(writeViews(views, false));
}

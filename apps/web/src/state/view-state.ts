// All that the visitor has put into one view, and the only ways in which that changes.
import type { Forms, View } from '../forms.js';
import { describeChange } from './describe-change.js';

type Fields = Readonly<Record<string, string>>;

/** A file's content when it was chosen. What happens to it on disk after that does not matter. */
export interface HeldFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Tells it from other files once it is copied to a worker. */
  readonly id: number;
}

export interface Work<F = Fields> {
  readonly form: F;
  readonly file?: HeldFile;
  /** An example that has not been edited, which there is no need to keep. */
  readonly isExample?: boolean;
  /** The headings that the choices of how to read the items were made for. */
  readonly headings?: readonly string[];
  /** How the items have changed since then. The next reading settles which choices still hold. */
  readonly revision?: 'edited' | 'replaced';
}

export interface ViewState<F = Fields> {
  readonly work: Work<F>;
  /** What examples, links and files have replaced, newest first. */
  readonly earlier: readonly Work<F>[];
  readonly notice?: string;
  readonly error?: string;
  /** Grows with each change that asks for a new result at once. */
  readonly runs: number;
}

/** What a reading found out about the choices of how to read. */
export interface Fit {
  /** There are none while the text is blank, which says nothing about the choices. */
  readonly headings?: readonly string[];
  /** Clears the choices that were for other items. */
  readonly change: Fields;
}

export type Action<F = Fields> =
  | { readonly type: 'edit'; readonly change: Partial<F>; readonly runs?: boolean }
  /** An edit that overwrites much, and so can be undone. */
  | { readonly type: 'overwrite'; readonly change: Partial<F>; readonly cause: string }
  | { readonly type: 'open'; readonly form: F; readonly isExample: boolean }
  /** Other items under the same rule: a file, or without one the text. */
  | { readonly type: 'source'; readonly file?: HeldFile }
  | { readonly type: 'read'; readonly work: Work<F>; readonly fit: Fit }
  | { readonly type: 'undo' }
  | { readonly type: 'fail'; readonly error: string };

export interface ViewProps<V extends View> {
  readonly state: ViewState<Forms[V]>;
  readonly act: (action: Action<Forms[V]>) => void;
  readonly isShown: boolean;
}

const MOST_UNDONE = 10;

/** Typing keeps the first line or the last, and pasting over everything keeps neither. */
function revisionOf({ form, revision }: Work, text: string): Work['revision'] {
  const [before, now] = [form.text, text].map((each) => each.trim().split('\n'));
  const isEdited =
    before[0] === now[0] ||
    before.at(-1) === now.at(-1) ||
    Math.abs(form.text.length - text.length) === 1;
  return isEdited ? (revision ?? 'edited') : 'replaced';
}

function edited(work: Work, change: Partial<Fields>): Work {
  return {
    ...work,
    form: { ...work.form, ...(change as Fields) },
    isExample: false,
    ...(change.text !== undefined && { revision: revisionOf(work, change.text) }),
  };
}

function replaced(state: ViewState, work: Work, notice: string): ViewState {
  const kept = state.work.isExample ? [] : [state.work];
  const earlier = [...kept, ...state.earlier].slice(0, MOST_UNDONE);
  return { work, earlier, notice, runs: state.runs + 1 };
}

function withSource(state: ViewState, file: HeldFile | undefined): ViewState {
  const change = { preset: '', problem: '0', ...('moves' in state.work.form && { moves: '' }) };
  return replaced(
    state,
    { ...edited(state.work, change), file, revision: 'replaced' },
    file ? 'The bins and the rule below are kept: check that they suit this file.' : '',
  );
}

function afterReading(state: ViewState, read: Work, { headings, change }: Fit): ViewState {
  const { work, notice = '' } = state;
  const isCurrent =
    read.file === work.file &&
    read.form.text === work.form.text &&
    read.form.preset === work.form.preset;
  if (!isCurrent || !headings) {
    return state;
  }
  const cleared = work.revision ? describeChange(work.form, change) : '';
  const form = cleared ? { ...work.form, ...change } : work.form;
  return {
    ...state,
    work: { ...work, form, headings, revision: undefined },
    notice: cleared ? `${cleared} ${work.file ? notice : ''}`.trim() : notice,
  };
}

/** What is undone goes to the end of the list, so that no edit is lost by a click. */
function undone({ work, earlier: [last, ...rest], runs }: ViewState): ViewState {
  return {
    work: last,
    earlier: work.isExample ? rest : [...rest, work],
    notice: 'Your earlier inputs are back.',
    runs: runs + 1,
  };
}

export function nextState(state: ViewState, action: Action): ViewState {
  const { work } = state;
  switch (action.type) {
    case 'edit':
      return {
        ...state,
        work: edited(work, action.change),
        error: undefined,
        runs: action.runs ? state.runs + 1 : state.runs,
      };
    case 'overwrite':
      return replaced(state, edited(work, action.change), action.cause);
    case 'open': {
      const { form, isExample } = action;
      const notice = isExample ? describeChange(work.form, form) : 'These inputs came from a link.';
      return replaced(state, { form, isExample }, notice);
    }
    case 'source':
      return withSource(state, action.file);
    case 'read':
      return afterReading(state, action.work, action.fit);
    case 'undo':
      return state.earlier.length > 0 ? undone(state) : state;
    case 'fail':
      return { ...state, error: action.error };
  }
}

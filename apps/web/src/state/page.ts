// The state of the whole page: the view on show, and each view's own state.
import type { Forms, View } from '../forms.js';
import { LinkError, readLink } from '../link.js';
import { DEFAULT_FORMS } from '../presets.js';
import { type Action, nextState, type ViewState } from './view-state.js';

export type ViewStates = { readonly [V in View]: ViewState<Forms[V]> };

export interface Page {
  readonly view: View;
  readonly views: ViewStates;
  /** How many links with inputs have been opened. */
  readonly linkCount?: number;
  readonly error?: string;
}

export type PageAction =
  | { readonly type: 'show'; readonly view: View; readonly form?: Forms[View] }
  | { readonly type: 'act'; readonly view: View; readonly action: Action }
  | { readonly type: 'clear' }
  | { readonly type: 'fail'; readonly error: string };

export const VIEWS = Object.keys(DEFAULT_FORMS) as View[];

export function eachView(stateOf: (view: View) => ViewState): ViewStates {
  return Object.fromEntries(VIEWS.map((view) => [view, stateOf(view)])) as ViewStates;
}

export const FIRST_VIEWS = eachView((view) => ({
  work: { form: DEFAULT_FORMS[view], isExample: true },
  earlier: [],
  runs: 0,
}));

export function actionOfLink(hash: string): PageAction {
  try {
    return { type: 'show', ...readLink(hash) };
  } catch (error) {
    if (error instanceof LinkError) {
      return { type: 'fail', error: error.message };
    }
    throw error;
  }
}

function acted(page: Page, view: View, action: Action): Page {
  return { ...page, views: { ...page.views, [view]: nextState(page.views[view], action) } };
}

export function nextPage(page: Page, action: PageAction): Page {
  switch (action.type) {
    case 'show': {
      const { view, form } = action;
      const shown = { ...page, view, error: undefined };
      const linkCount = (page.linkCount ?? 0) + 1;
      return form
        ? acted({ ...shown, linkCount }, view, { type: 'open', form, isExample: false })
        : shown;
    }
    case 'act':
      return acted(page, action.view, action.action);
    case 'clear':
      return {
        ...page,
        views: eachView((view) => ({ ...FIRST_VIEWS[view], runs: page.views[view].runs + 1 })),
      };
    case 'fail':
      return { ...page, error: action.error };
  }
}

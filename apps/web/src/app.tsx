import type { ComponentType, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Alert } from './components/alert.js';
import { Rule } from './components/rule.js';
import { DEFAULT_FORMS, type Forms, type View, type ViewProps } from './forms.js';
import { type Linked, LinkError, readLink } from './link.js';
import { PackView } from './pack/pack-view.js';
import { useFileDrop, useKeptFocus } from './page-events.js';

const TITLES: Record<View, string> = {
  pack: 'Pack',
  online: 'Online',
  batcher: 'Batcher',
  analysis: 'Analysis',
};

/** Set where the demo is part of the whole site. */
const MANUAL = document.querySelector<HTMLLinkElement>('link[rel=help]')?.href;

type Views = { [V in View]?: ComponentType<ViewProps<V>> };

const LOADERS: Record<View, () => Promise<Views>> = {
  pack: async () => ({ pack: PackView }),
  online: async () => ({ online: (await import('./online/online-view.js')).OnlineView }),
  batcher: async () => ({ batcher: (await import('./batcher/batcher-view.js')).BatcherView }),
  analysis: async () => ({ analysis: (await import('./analysis/analysis-view.js')).AnalysisView }),
};

interface Page {
  readonly view: View;
  readonly forms: Forms;
  /** How many links each view has opened. A new one starts the view afresh. */
  readonly opened: Record<View, number>;
  readonly dropped?: Partial<Record<View, File>>;
  readonly error?: string;
}

/** A file goes to the view on show if that reads files, and else to Pack. */
function drop(page: Page, files: readonly File[]): Page {
  if (files.length !== 1) {
    return { ...page, error: 'Drop one file at a time. Nothing on the page was changed.' };
  }
  const view = page.view === 'online' ? 'online' : 'pack';
  if (view !== page.view) {
    history.pushState(null, '', `#${view}`);
  }
  return { ...page, view, dropped: { ...page.dropped, [view]: files[0] }, error: undefined };
}

function follow(page: Page, hash: string): Page {
  let linked: Linked;
  try {
    linked = readLink(hash);
  } catch (error) {
    if (error instanceof LinkError) {
      return { ...page, error: error.message };
    }
    throw error;
  }
  const { view, form } = linked;
  if (!form) {
    return { ...page, view, error: undefined };
  }
  return {
    view,
    forms: { ...page.forms, [view]: form },
    dropped: { ...page.dropped, [view]: undefined },
    opened: { ...page.opened, [view]: page.opened[view] + 1 },
  };
}

export function App(): JSX.Element {
  const [page, setPage] = useState(() =>
    follow(
      {
        view: 'pack',
        forms: DEFAULT_FORMS,
        opened: { pack: 0, online: 0, batcher: 0, analysis: 0 },
      },
      location.hash,
    ),
  );
  const [views, setViews] = useState<Views>({});
  const isDragging = useFileDrop((files) => setPage((current) => drop(current, files)));
  useKeptFocus();

  useEffect(() => {
    const onHashChange = (): void => setPage((current) => follow(current, location.hash));
    addEventListener('hashchange', onHashChange);
    return () => removeEventListener('hashchange', onHashChange);
  }, []);

  useEffect(() => {
    LOADERS[page.view]().then(
      (loaded) => setViews((current) => ({ ...current, ...loaded })),
      () =>
        setPage((current) => ({
          ...current,
          error: 'This view could not be loaded. Check the connection, and reload the page.',
        })),
    );
  }, [page.view]);

  // A view stays alive once opened, so that a running solve and a dropped file survive a look at another.
  const panel = <V extends View>(view: V): JSX.Element => {
    const Content: ComponentType<ViewProps<V>> | undefined = views[view];
    const update = (change: Partial<Forms[V]>): void => {
      setPage((current) => ({
        ...current,
        forms: { ...current.forms, [view]: { ...current.forms[view], ...change } },
      }));
    };
    return (
      <div key={`${view}-${page.opened[view]}`} id={`view-${view}`} hidden={view !== page.view}>
        {Content && (
          <Content
            form={page.forms[view]}
            update={update}
            isShown={view === page.view}
            dropped={page.dropped?.[view]}
          />
        )}
      </div>
    );
  };

  const names = Object.keys(TITLES) as View[];
  return (
    <>
      <header class="on-screen">
        <h1>
          ooebp <span>ordered open-end bin packing</span>
        </h1>
        <nav aria-label="Views">
          {names.map((view) => (
            <a key={view} href={`#${view}`} aria-current={view === page.view ? 'page' : undefined}>
              {TITLES[view]}
            </a>
          ))}
          {MANUAL && <a href={MANUAL}>Manual</a>}
        </nav>
      </header>
      {isDragging && <p class="drop">Drop the file to read it</p>}
      <main>
        <Alert message={page.error} />
        <Rule compact={page.view !== 'pack'} />
        {names.map(panel)}
      </main>
      <footer class="on-screen">
        Everything runs in your browser, and your data stays there. The online algorithms, the
        scheme and the analysis follow Balogh, Epstein and Levin,{' '}
        <cite>More on ordered open end bin packing</cite>.
      </footer>
    </>
  );
}

import type { ComponentType, JSX } from 'preact';
import { useEffect, useReducer, useState } from 'preact/hooks';
import { Alert } from './components/alert.js';
import { Rule } from './components/rule.js';
import type { View } from './forms.js';
import { PackView } from './pack/pack-view.js';
import { useAddress, useFileDrop, useKeptFocus } from './page-events.js';
import { takeFile } from './source/take-file.js';
import { KeptWork } from './state/kept-work.js';
import { loadViews } from './state/kept.js';
import { actionOfLink, FIRST_VIEWS, nextPage, type Page } from './state/page.js';
import type { ViewProps } from './state/view-state.js';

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

function firstPage(): Page {
  return nextPage({ view: 'pack', views: loadViews() ?? FIRST_VIEWS }, actionOfLink(location.hash));
}

export function App(): JSX.Element {
  const [page, dispatch] = useReducer(nextPage, undefined, firstPage);
  const [contents, setContents] = useState<Views>({});
  const fail = (error: string): void => dispatch({ type: 'fail', error });

  // A file goes to the view on show if that reads files, and else to Pack.
  const isDragging = useFileDrop((files) => {
    const view = page.view === 'online' ? 'online' : 'pack';
    if (files.length !== 1) {
      return fail('Drop one file at a time. Nothing on the page was changed.');
    }
    location.hash = view;
    void takeFile(files[0], (action) => dispatch({ type: 'act', view, action }));
  });
  useKeptFocus();
  useAddress(page, (hash) => dispatch(actionOfLink(hash)));

  useEffect(() => {
    LOADERS[page.view]().then(
      (loaded) => setContents((current) => ({ ...current, ...loaded })),
      () => fail('This view could not be loaded. Check the connection, and reload the page.'),
    );
  }, [page.view]);

  // A view stays alive once opened, so that a running solve survives a look at another.
  const panel = <V extends View>(view: V): JSX.Element => {
    const Content: ComponentType<ViewProps<V>> | undefined = contents[view];
    return (
      <div key={view} id={`view-${view}`} hidden={view !== page.view}>
        {Content && (
          <Content
            state={page.views[view]}
            isShown={view === page.view}
            act={(action) => dispatch({ type: 'act', view, action })}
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
      <footer class="stack on-screen">
        <KeptWork views={page.views} onClear={() => dispatch({ type: 'clear' })} />
        <p>
          The online algorithms, the scheme and the analysis follow Balogh, Epstein and Levin,{' '}
          <cite>More on ordered open end bin packing</cite>.
        </p>
      </footer>
    </>
  );
}

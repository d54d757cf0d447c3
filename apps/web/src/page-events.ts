// What the page listens for as a whole.
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Page } from './state/page.js';

/** A link is opened once. Left in the address, it would overwrite later work on a reload, or on the way back. */
export function useAddress(page: Page, onChange: (hash: string) => void): void {
  useLayoutEffect(() => {
    const listener = (): void => onChange(location.hash);
    addEventListener('hashchange', listener);
    return () => removeEventListener('hashchange', listener);
  }, []);
  useLayoutEffect(() => {
    if (page.linkCount) {
      history.replaceState(null, '', `#${page.view}`);
    }
  }, [page.linkCount]);
}

/**
 * Returns whether a file is being dragged over the page. Without this, a browser would leave the page to show it.
 * An element takes a drop for itself by preventing its default.
 */
export function useFileDrop(onDrop: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  const latest = useRef(onDrop);
  latest.current = onDrop;
  useEffect(() => {
    const controller = new AbortController();
    const listener = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) {
        return;
      }
      setOver(event.type === 'dragover');
      if (event.type === 'drop' && !event.defaultPrevented) {
        latest.current([...event.dataTransfer.files]);
      }
      event.preventDefault();
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, listener, { signal: controller.signal });
    }
    return () => controller.abort();
  }, []);
  return isOver;
}

/**
 * When the element with the focus is removed, hidden or disabled, the focus goes to the panel that it was in,
 * or to an element there that asks for it.
 */
export function useKeptFocus(): void {
  useEffect(() => {
    let last: { element: HTMLElement; panel: HTMLElement | null } | undefined;
    const remember = ({ target }: FocusEvent): void => {
      const element = target as HTMLElement;
      last = { element, panel: element.closest('.panel') };
    };
    const isUsable = (element: HTMLElement | null | undefined): element is HTMLElement =>
      !!element?.isConnected && !element.matches(':disabled') && !element.closest('[hidden]');
    const observer = new MutationObserver(() => {
      if (!last || isUsable(last.element)) {
        return;
      }
      const panel = isUsable(last.panel)
        ? last.panel
        : (document.querySelector('main') as HTMLElement);
      const asker = panel.querySelector<HTMLElement>('[data-takes-focus]');
      panel.tabIndex = -1;
      (isUsable(asker) ? asker : panel).focus({ preventScroll: true });
    });
    addEventListener('focusin', remember);
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      attributeFilter: ['disabled', 'hidden'],
    });
    return () => {
      removeEventListener('focusin', remember);
      observer.disconnect();
    };
  }, []);
}

// What the page listens for as a whole.
import { useEffect, useState } from 'preact/hooks';

/** Returns whether a file is being dragged over the page. Without this, a browser would leave the page to show it. */
export function useFileDrop(onDrop: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const controller = new AbortController();
    const listen = (
      type: 'dragover' | 'dragleave' | 'drop',
      act: (files: File[]) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (event.dataTransfer?.types.includes('Files')) {
          event.preventDefault();
          setOver(type === 'dragover');
          act([...event.dataTransfer.files]);
        }
      };
      addEventListener(type, listener, { signal: controller.signal });
    };
    listen('dragover', () => {});
    listen('dragleave', () => {});
    listen('drop', onDrop);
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

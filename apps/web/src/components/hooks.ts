import { type Remote, wrap } from 'comlink';
import type { RefObject } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

/** A worker that lives as long as the component, and a message if it fails. */
export function useWorker<T>(create: () => Worker): [Remote<T>, string | undefined] {
  const [failure, setFailure] = useState<string>();
  const [{ worker, remote }] = useState(() => {
    const started = create();
    started.onerror = () =>
      setFailure('The background worker could not run. Reload the page, or try a smaller input.');
    return { worker: started, remote: wrap<T>(started) };
  });
  useEffect(() => () => worker.terminate(), [worker]);
  return [remote, failure];
}

/** The element's width. It keeps the last one while the element is hidden. */
export function useWidth(): [RefObject<HTMLDivElement | null>, number] {
  const ref = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(300);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(
      ([{ contentRect }]) => contentRect.width > 0 && setWidth(Math.floor(contentRect.width)),
    );
    if (ref.current) {
      observer.observe(ref.current);
    }
    return () => observer.disconnect();
  }, []);
  return [ref, width];
}

/** The last answer of `load`. Only one call runs at a time, so a fast slider cannot queue up work. */
export function useLatest<T>(load: () => Promise<T>, inputs: readonly unknown[]): T | undefined {
  const [value, setValue] = useState<T>();
  const queue = useRef<{ running: boolean; next?: () => Promise<T> }>({ running: false }).current;
  useEffect(() => {
    queue.next = load;
    const drain = async (): Promise<void> => {
      queue.running = true;
      try {
        for (let next; (next = queue.next);) {
          queue.next = undefined;
          setValue(await next());
        }
      } finally {
        queue.running = false;
      }
    };
    if (!queue.running) {
      void drain();
    }
  }, inputs);
  return value;
}

/** While an input is half typed and gives no value, the last one stays on show. */
export function useLastGood<T>(value: T | undefined): T | undefined {
  const last = useRef(value);
  last.current = value ?? last.current;
  return last.current;
}

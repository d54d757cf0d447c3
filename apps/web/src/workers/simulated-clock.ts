// The batcher reads the global clock and sets global timers. In a worker of its own, those can be ones that move only when told to.

interface Timer {
  readonly due: number;
  readonly action: () => void;
}

/** Lets all promises that are under way settle. */
function settled(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => (port1.close(), resolve());
    port2.postMessage(null);
  });
}

/** Takes over this worker's clock, and returns a function that moves it on by so many milliseconds. */
export function simulateClock(): (milliseconds: number) => Promise<void> {
  const timers = new Map<number, Timer>();
  let [now, lastId] = [0, 0];
  performance.now = () => now;
  Object.assign(globalThis, {
    setTimeout: (action: () => void, delay: number = 0): number => {
      timers.set(++lastId, { due: now + delay, action });
      return lastId;
    },
    clearTimeout: (id: number): boolean => timers.delete(id),
  });
  const firstDue = (end: number): [number, Timer] | undefined =>
    [...timers].filter(([, { due }]) => due <= end).sort(([, a], [, b]) => a.due - b.due)[0];

  return async (milliseconds) => {
    const end = now + milliseconds;
    await settled();
    for (let next = firstDue(end); next; next = firstDue(end)) {
      const [id, { due, action }] = next;
      timers.delete(id);
      now = Math.max(now, due);
      action();
      await settled();
    }
    now = end;
  };
}

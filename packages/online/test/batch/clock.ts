import { expect, onTestFinished, vi } from 'vitest';

/** The test fails if it leaves a timer behind. */
export function useFakeClock() {
  vi.useFakeTimers();
  onTestFinished(() => {
    const left = vi.getTimerCount();
    vi.useRealTimers();
    expect(left).toBe(0);
  });
}

export async function collect<T>(source: AsyncIterable<T>, into: any[] = []): Promise<T[]> {
  for await (const value of source) {
    into.push(value);
  }
  return into;
}

// Where values lie along one side of a plot, and which of them get a label.
import { formatCount } from '../describe.js';

export interface Axis {
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
  /** From 0 at the axis's start to 1 at its end. */
  shareOf(value: number): number;
}

/** More steps than this would crowd their labels. */
const MOST_STEPS = 6;
/** A logarithmic axis goes on past the values by this share of their span, to leave room for the marks. */
const LOG_MARGIN = 0.05;

function labelOf(value: number, decimals: number): string {
  return decimals > 0 ? value.toFixed(Math.min(decimals, 100)) : formatCount(value);
}

/** It starts and ends at a tick, and steps by 1, 2 or 5 times a power of ten. */
export function linearAxis(least: number, most: number, finestStep: number = 0): Axis {
  const span = most - least || Math.abs(most) / 10 || 1;
  const rough = Math.max(span / MOST_STEPS, finestStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  // A value on a tick may divide to a hair beside a whole number.
  const stepsTo = (value: number): number => Number((value / step).toPrecision(14));
  const first = Math.floor(stepsTo(least));
  const steps = Math.max(1, Math.ceil(stepsTo(least + span)) - first);
  const decimals = -Math.floor(Math.log10(step));
  return {
    ticks: Array.from({ length: steps + 1 }, (_, k) => (first + k) * step).map((value) => ({
      value,
      label: labelOf(value, decimals),
    })),
    shareOf: (value) => (value / step - first) / steps,
  };
}

/** For values above 0 that span a factor of ten or more. */
export function logAxis(least: number, most: number): Axis {
  const [low, high] = [Math.log10(least), Math.log10(most)];
  const margin = LOG_MARGIN * (high - low);
  const shareOf = (value: number): number =>
    (Math.log10(value) - low + margin) / (high - low + 2 * margin);
  const factors = 3 * (high - low) <= MOST_STEPS ? [1, 2, 5] : [1];
  const ticks = [];
  for (
    let power = Math.floor(low);
    power <= high + 1;
    power += Math.ceil((high - low) / MOST_STEPS)
  ) {
    const values = factors.map((factor) => factor * 10 ** power);
    ticks.push(...values.map((value) => ({ value, label: labelOf(value, -power) })));
  }
  return { ticks: ticks.filter(({ value }) => Math.abs(shareOf(value) - 0.5) <= 0.5), shareOf };
}

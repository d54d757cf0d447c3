import type { JSX } from 'preact';
import { Chart } from '../components/chart.js';
import type { JobProgress } from '../workers/job.js';

const MEASURES: Readonly<Record<string, string | undefined>> = {
  split: 'largest load',
  stock: 'price',
};

export function ProgressChart({
  history,
  goal,
}: {
  history: readonly JobProgress[];
  goal: string;
}): JSX.Element {
  const last = history[history.length - 1];
  const measure = MEASURES[goal] ?? 'bins';
  // The first, crude counts would squash the part where the two close in.
  const reach = measure === 'bins' ? 30 + 10 * (last.best - last.bound) : Infinity;
  const shown = history.filter(({ best, bound }) => best - bound <= reach);
  return (
    <Chart
      name="progress"
      label={`The ${measure} and the lower bound over time, ending at ${last.best} and ${last.bound}`}
      x="seconds"
      y={measure}
      steps
      wholeY={measure === 'bins'}
      series={[
        { name: 'best packing', points: shown.map(({ seconds, best }) => [seconds, best]) },
        { name: 'lower bound', points: shown.map(({ seconds, bound }) => [seconds, bound]) },
      ]}
    />
  );
}

import type { Progress } from '@ooebp/solver';
import type { JSX } from 'preact';
import { Chart } from '../components/chart.js';

export function ProgressChart({ history }: { history: readonly Progress[] }): JSX.Element {
  const last = history[history.length - 1];
  // The first, crude figures would squash the part where the two close in.
  const reach = 30 + 10 * (last.binCount - last.lowerBound);
  const shown = history.filter(({ binCount, lowerBound }) => binCount - lowerBound <= reach);
  return (
    <Chart
      label={`Bins and lower bound over time, ending at ${last.binCount} and ${last.lowerBound}`}
      x="seconds"
      y="bins"
      steps
      wholeY
      series={[
        { name: 'best packing', points: shown.map(({ seconds, binCount }) => [seconds, binCount]) },
        {
          name: 'lower bound',
          points: shown.map(({ seconds, lowerBound }) => [seconds, lowerBound]),
        },
      ]}
    />
  );
}

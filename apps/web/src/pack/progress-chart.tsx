import type { Progress } from '@ooebp/solver';
import type { JSX } from 'preact';
import { Chart } from '../components/chart.js';

export function ProgressChart({
  history,
  isSplit,
}: {
  history: readonly Progress[];
  isSplit: boolean;
}): JSX.Element {
  const last = history[history.length - 1];
  // The first, crude figures would squash the part where the two close in.
  const reach = isSplit ? Infinity : 30 + 10 * (last.binCount - last.lowerBound);
  const shown = history.filter(({ binCount, lowerBound }) => binCount - lowerBound <= reach);
  return (
    <Chart
      name="progress"
      label={`${isSplit ? 'Largest load' : 'Bins'} and lower bound over time, ending at ${last.binCount} and ${last.lowerBound}`}
      x="seconds"
      y={isSplit ? 'largest load' : 'bins'}
      steps
      wholeY={!isSplit}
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

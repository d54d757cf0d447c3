import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { useWidth } from './hooks.js';

export interface ChartProps {
  /** What the chart shows, for those who cannot see it. */
  readonly label: string;
  /** One or two. The second is dashed. */
  readonly series: readonly {
    readonly name: string;
    readonly points: (readonly [number, number])[];
  }[];
  readonly x: string;
  readonly y: string;
  /** A vertical line. */
  readonly marker?: number;
  readonly steps?: boolean;
  readonly wholeY?: boolean;
}

/** The plotting library is the largest script here, so it loads with the first chart. */
export function Chart(props: ChartProps): JSX.Element {
  const [ref, width] = useWidth();
  useEffect(() => {
    // The first import may end after later ones, and must not draw over them.
    let isLatest = true;
    void import('./plot.js').then(({ drawChart }) => {
      if (!isLatest) return;
      const chart = drawChart(props, width);
      chart.setAttribute('aria-hidden', 'true');
      ref.current?.replaceChildren(chart);
    });
    return () => void (isLatest = false);
  });
  return (
    <figure>
      <div class="chart" ref={ref} role="img" aria-label={props.label} />
      <ul class="legend">
        {props.series.map(({ name }, i) => (
          <li key={i}>
            <i class={`swatch series-${i}`} /> {name}
          </li>
        ))}
      </ul>
    </figure>
  );
}

import { dot, lineY, plot, ruleX } from '@observablehq/plot';
import type { ChartProps } from './chart-props.js';

type Point = readonly [number, number];

const STYLES = [{ stroke: 'var(--first)' }, { stroke: 'var(--second)', strokeDasharray: '7 4' }];

/** The share of a series that may leave the frame. */
const UNSETTLED = 0.2;

export function drawChart(
  { series, x, y, marker, steps, dots, wholeY, settles }: ChartProps,
  width: number,
): Element {
  const values = series.flatMap(({ points }) =>
    points.slice(settles ? Math.floor(UNSETTLED * points.length) : 0).map((point) => point[1]),
  );
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const padding = Math.max((high - low) * 0.05, wholeY ? 1 : 0.002);
  const chart = plot({
    width,
    height: 220,
    marginLeft: 52,
    marginTop: 28,
    marginBottom: 40,
    style: { fontSize: '12px' },
    x: { label: x, labelArrow: 'none', labelAnchor: 'center' },
    y: {
      label: y,
      labelArrow: 'none',
      grid: true,
      domain: [Math.max(0, low - padding), high + padding],
      ...(wholeY && { interval: high - low < 8 ? 1 : undefined, tickFormat: ',d' }),
    },
    marks: [
      ...series.map(({ points }, i) =>
        dots
          ? dot(points, { r: 2, fill: STYLES[i].stroke, fillOpacity: 0.6 })
          : lineY(points, {
              x: (point: Point) => point[0],
              y: (point: Point) => point[1],
              curve: steps ? 'step-after' : 'linear',
              strokeWidth: 2,
              clip: true,
              ...STYLES[i],
            }),
      ),
      marker === undefined ? null : ruleX([marker], { strokeOpacity: 0.5 }),
    ],
  });
  // A strict Content-Security-Policy allows no inline style. style.css has these rules.
  chart.querySelector('style')?.remove();
  return chart;
}

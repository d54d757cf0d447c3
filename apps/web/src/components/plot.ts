import { dot, lineY, plot, ruleX, text } from '@observablehq/plot';
import type { ChartProps } from './chart-props.js';

type Point = readonly [number, number];

const STYLES = [{ stroke: 'var(--first)' }, { stroke: 'var(--second)', strokeDasharray: '7 4' }];

/** The share of a series that may leave the frame. */
const UNSETTLED = 0.2;

/** A file has none of the page's styles, so it gets the colours of the light theme, and a legend of its own. In pixels. */
const FILE = { width: 720, height: 360, legendLine: 18 };
const FILE_COLOURS = { '--first': '#1b5fae', '--second': '#b4560a' };

function legendOf({ series }: ChartProps): ReturnType<typeof text>[] {
  return series.map(({ name }, i) =>
    text([`${i === 0 ? '───' : '╌╌╌'} ${name}`], {
      frameAnchor: 'top-right',
      dy: (i - 2) * FILE.legendLine,
      fill: STYLES[i].stroke,
    }),
  );
}

export function chartToSvg(props: ChartProps): string {
  const chart = drawChart(props, FILE.width, true);
  const paper = document.createElementNS(chart.namespaceURI, 'rect');
  Object.entries({ width: '100%', height: '100%', fill: '#fff' }).forEach(([name, value]) =>
    paper.setAttribute(name, value),
  );
  const title = document.createElementNS(chart.namespaceURI, 'title');
  title.textContent = props.label;
  chart.prepend(title, paper);
  return new XMLSerializer()
    .serializeToString(chart)
    .replace(/var\((--first|--second)\)/g, (_, name: '--first') => FILE_COLOURS[name]);
}

export function drawChart(props: ChartProps, width: number, isFile: boolean = false): Element {
  const { series, x, y, marker, steps, dots, wholeY, settles } = props;
  const values = series.flatMap(({ points }) =>
    points.slice(settles ? Math.floor(UNSETTLED * points.length) : 0).map((point) => point[1]),
  );
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const padding = Math.max((high - low) * 0.05, wholeY ? 1 : 0.002);
  const chart = plot({
    width,
    height: isFile ? FILE.height : 220,
    marginLeft: 52,
    marginTop: isFile ? 28 + FILE.legendLine : 28,
    marginBottom: 40,
    style: { fontSize: '12px' },
    x: { label: x, labelArrow: 'none', labelAnchor: 'center', labelOffset: 35 },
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
      ...(isFile && !dots ? legendOf(props) : []),
      marker === undefined ? null : ruleX([marker], { strokeOpacity: 0.5 }),
    ],
  });
  // A strict Content-Security-Policy allows no inline style. style.css has these rules.
  chart.querySelector('style')?.remove();
  return chart;
}

// Line plots as SVG files, made without a DOM, so that they work in Node and in workers.
import { OptionError } from '@ooebp/core';
import { checkList, checkObject, checkText } from '@ooebp/core/internal';
import { box, fitted, svgFile, textAt, titleAt, widthOfText } from '../write/svg-bins.js';
import { type Axis, linearAxis, logAxis } from './axis.js';

/** A point of a line. With `low` and `high`, it has an error bar. */
export interface PlotPoint {
  readonly x: number;
  readonly y: number;
  readonly low?: number | undefined;
  readonly high?: number | undefined;
}

/** Lines in one or more panels. Lines of one name look the same in all. */
export interface LinePlot {
  /** By default there is none. */
  readonly title?: string | undefined;
  readonly xLabel: string;
  readonly yLabel: string;
  /** Whether x is logarithmic in a panel where it spans a factor of ten. The default is false. */
  readonly logX?: boolean | undefined;
  readonly panels: readonly {
    readonly title?: string | undefined;
    /** The points of each go by increasing x. */
    readonly lines: readonly { readonly name: string; readonly points: readonly PlotPoint[] }[];
  }[];
}

type Panel = LinePlot['panels'][number];

/** Okabe and Ito's colours, which the colour-blind can tell apart, without the yellow. */
const COLOURS = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#000000'];
/** With the marks, these tell lines apart in grey print, and where one lies on another. */
const DASHES = ['none', '7 3', '2 3', '9 3 2 3', '4 5'];
const MARKS = [
  'm-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0',
  'm-3-3h6v6h-6z',
  'm0-4l4 7h-8z',
  'm0-4l4 4l-4 4l-4-4z',
];
const GRID_COLOUR = '#e2e2e2';
/** A longer line has no marks, and a band in place of its error bars. */
const MOST_MARKS = 25;

/** In pixels. */
const MARGIN = 16;
const ALONE = { width: 720, height: 400 };
const BESIDE_OTHERS = { width: 450, height: 300 };
const INSET = { left: 72, right: 32, top: 28, bottom: 50 };
const LEGEND = { sample: 30, gap: 20, rowHeight: 20 };
const TITLE_HEIGHT = 36;

function checkPlot(plot: LinePlot): LinePlot {
  const { title = '', xLabel, yLabel, panels } = checkObject('plot', plot);
  Object.entries({ title, xLabel, yLabel }).forEach(([name, text]) => checkText(name, text));
  checkList('panels', panels);
  for (const panel of panels) {
    checkText('title', checkObject('panel', panel).title ?? '');
    checkList('lines', panel.lines);
    for (const line of panel.lines) {
      checkText('name', line?.name);
      checkList('points', line.points);
      const isFinite = (point: PlotPoint): boolean =>
        [point?.x, point?.y, point?.low ?? 0, point?.high ?? 0].every(Number.isFinite);
      if (!line.points.every(isFinite)) {
        throw new OptionError('points', 'must have finite numbers for x, y, low and high');
      }
    }
  }
  return plot;
}

function rangeOf(values: readonly number[]): [least: number, most: number] {
  return values.length === 0
    ? [0, 1]
    : [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

function axesOf({ lines }: Panel, logX: boolean = false): [x: Axis, y: Axis] {
  const points = lines.flatMap((line) => line.points);
  const [least, most] = rangeOf(points.map(({ x }) => x));
  const finestStep = points.every(({ x }) => Number.isInteger(x)) ? 1 : 0;
  const isLog = logX && least > 0 && most >= 10 * least;
  return [
    isLog ? logAxis(least, most) : linearAxis(least, most, finestStep),
    linearAxis(...rangeOf(points.flatMap(({ y, low = y, high = y }) => [low, y, high]))),
  ];
}

const colourOf = (style: number): string => COLOURS[style % COLOURS.length];

/** Places are `x y`, in pixels. */
function drawLine(places: readonly string[], marked: readonly string[], style: number): string {
  const pen = `fill="none" stroke="${colourOf(style)}"`;
  const marks = marked.map((place) => `M${place}${MARKS[style % MARKS.length]}`).join('');
  return (
    `<path d="M${places.join('L')}" ${pen} stroke-width="1.8" stroke-linejoin="round" stroke-dasharray="${DASHES[style % DASHES.length]}"/>` +
    (marks && `<path d="${marks}" ${pen} stroke-width="1.4"/>`)
  );
}

function drawPoints(
  points: readonly PlotPoint[],
  placeOf: (x: number, y: number) => string,
  style: number,
): string {
  const places = points.map(({ x, y }) => placeOf(x, y));
  const ranged = points.filter(({ low, high }) => low !== undefined && high !== undefined);
  const lows = ranged.map(({ x, y, low = y }) => placeOf(x, low));
  const highs = ranged.map(({ x, y, high = y }) => placeOf(x, high));
  const hasMarks = points.length <= MOST_MARKS;
  const errors = hasMarks
    ? `<path d="${lows.map((low, k) => `M${low}h-3h6h-3L${highs[k]}h-3h6`).join('')}" fill="none" stroke="${colourOf(style)}"/>`
    : `<path d="M${[...lows, ...highs.toReversed()].join('L')}z" fill="${colourOf(style)}" fill-opacity=".15"/>`;
  return (ranged.length > 0 ? errors : '') + drawLine(places, hasMarks ? places : [], style);
}

function drawPanel(
  plot: LinePlot,
  panel: Panel,
  size: typeof ALONE,
  names: readonly string[],
): string {
  const [xAxis, yAxis] = axesOf(panel, plot.logX);
  const { left, top } = INSET;
  const [right, bottom] = [size.width - INSET.right, size.height - INSET.bottom];
  const xOf = (x: number): number => left + (right - left) * xAxis.shareOf(x);
  const yOf = (y: number): number => bottom - (bottom - top) * yAxis.shareOf(y);
  const placeOf = (x: number, y: number): string => `${xOf(x).toFixed(1)} ${yOf(y).toFixed(1)}`;
  const grid = [
    ...xAxis.ticks.map(({ value }) => `M${xOf(value).toFixed(1)} ${top}V${bottom}`),
    ...yAxis.ticks.map(({ value }) => `M${left} ${yOf(value).toFixed(1)}H${right}`),
  ];
  const centred = 'text-anchor="middle"';
  return [
    `<path d="${grid.join('')}" stroke="${GRID_COLOUR}"/>`,
    `<path d="M${left} ${top}V${bottom}H${right}" fill="none" stroke="#555"/>`,
    textAt(left, top - 10, fitted(panel.title ?? '', right - left), 'font-weight="bold"'),
    ...xAxis.ticks.map(({ value, label }) => textAt(xOf(value), bottom + 18, label, centred)),
    ...yAxis.ticks.map(({ value, label }) =>
      textAt(left - 8, yOf(value) + 4, label, 'text-anchor="end"'),
    ),
    textAt((left + right) / 2, bottom + 38, plot.xLabel, centred),
    textAt(-(top + bottom) / 2, 20, plot.yLabel, `${centred} transform="rotate(-90)"`),
    ...panel.lines
      .filter(({ points }) => points.length > 0)
      .map(({ name, points }) => drawPoints(points, placeOf, names.indexOf(name))),
  ].join('\n');
}

/** The names flow in rows from `top` on. */
function drawLegend(
  names: readonly string[],
  hasMarks: boolean,
  top: number,
  width: number,
): { markup: string; bottom: number } {
  const room = width - INSET.left - MARGIN;
  let [x, y] = [INSET.left, top + LEGEND.rowHeight / 2];
  const entries = names.map((name, style) => {
    const label = fitted(name, room - LEGEND.sample - LEGEND.gap);
    const length = LEGEND.sample + LEGEND.gap + Math.round(widthOfText(label));
    if (x + length > INSET.left + room) {
      [x, y] = [INSET.left, y + LEGEND.rowHeight];
    }
    const [start, middle, end] = [0, 0.5, 1].map((share) => `${x + share * LEGEND.sample} ${y}`);
    const entry =
      drawLine([start, end], hasMarks ? [middle] : [], style) +
      textAt(x + LEGEND.sample + 6, y + 4, label);
    x += length;
    return entry;
  });
  return { markup: entries.join('\n'), bottom: y + LEGEND.rowHeight };
}

/**
 * A whole SVG file of a line plot, with two panels in a row and one legend below them.
 * @throws `OptionError` if it is no such plot.
 */
export function plotToSvg(plot: LinePlot): string {
  const { title, panels, xLabel, yLabel } = checkPlot(plot);
  const [size, columns] = panels.length > 1 ? [BESIDE_OTHERS, 2] : [ALONE, 1];
  const width = columns * size.width;
  const top = title ? TITLE_HEIGHT : 0;
  const lines = panels.flatMap((panel) => panel.lines);
  const names = [...new Set(lines.map(({ name }) => name))];
  const hasMarks = lines.some(({ points }) => points.length <= MOST_MARKS);
  const bottom = top + Math.ceil(panels.length / columns) * size.height;
  const legend = drawLegend(names, hasMarks, bottom, width);
  return svgFile(width, legend.bottom, title || `${yLabel}, against ${xLabel}`, [
    box(0, 0, width, legend.bottom, 'paper'),
    ...(title ? [titleAt(MARGIN, 28, title, width - 2 * MARGIN)] : []),
    ...panels.map((panel, k) => {
      const [x, y] = [(k % columns) * size.width, top + Math.floor(k / columns) * size.height];
      return `<g transform="translate(${x} ${y})">\n${drawPanel(plot, panel, size, names)}\n</g>`;
    }),
    legend.markup,
  ]);
}

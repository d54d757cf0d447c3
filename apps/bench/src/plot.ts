import { readFileSync, writeFileSync } from 'node:fs';
import type { Entry } from './collection.js';
import { type Figures, isProven, type Job } from './pool.js';
import { printTable } from './table.js';

type Run = Job & Figures & { readonly entry: Entry };

interface Curve {
  readonly label: string;
  /** Of each instance's proof, or `Infinity`. */
  readonly seconds: readonly number[];
  readonly limit: number;
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [720, 380, 56, 700, 20, 330];
const TICKS = [0.001, 0.01, 0.1, 1, 10, 100, 1000];
const PUBLISHED_LIMIT = 3600;
const COLOURS = ['#777777', '#0b62a4', '#c2410c', '#2f7d32'];
const POINTS_PER_CURVE = 240;
/** Times are compared apart for the instances on which either run takes longer than this. */
const SLOW_SECONDS = 0.7;

const xOf = (seconds: number): number =>
  LEFT + ((RIGHT - LEFT) * Math.log(seconds / TICKS[0])) / Math.log(PUBLISHED_LIMIT / TICKS[0]);
const yOf = (share: number): number => BOTTOM - (BOTTOM - TOP) * share;
const labelOf = ([{ threads = 1, cold }]: readonly Run[]): string =>
  `ooebp, ${threads} thread${threads === 1 ? '' : 's'}${cold ? ', cold' : ''}`;

function drawCurve({ label, seconds, limit }: Curve, index: number): string {
  const points = Array.from({ length: POINTS_PER_CURVE + 1 }, (_, i) => {
    const time = TICKS[0] * (limit / TICKS[0]) ** (i / POINTS_PER_CURVE);
    const share = seconds.filter((each) => each <= time).length / seconds.length;
    return `${xOf(time).toFixed(1)},${yOf(share).toFixed(1)}`;
  });
  const stroke = `fill="none" stroke="${COLOURS[index % COLOURS.length]}" stroke-width="2"${index % 2 === 0 ? ' stroke-dasharray="6 3"' : ''}`;
  const y = BOTTOM - 24 - 20 * index;
  return `<polyline points="${points.join(' ')}" ${stroke}/><path d="M440 ${y}h30" ${stroke}/><text x="478" y="${y + 4}">${label}</text>`;
}

function drawPlot(curves: readonly Curve[]): string {
  const title = 'Share of the instances proven optimal, against time';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="Helvetica, Arial, sans-serif" font-size="13" role="img"><title>${title}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    ...[0, 20, 40, 60, 80, 100].map((percent) => {
      const y = yOf(percent / 100);
      return `<path d="M${LEFT} ${y}H${RIGHT}" stroke="#e4e4e4"/><text x="${LEFT - 8}" y="${y + 4}" text-anchor="end">${percent}%</text>`;
    }),
    ...TICKS.map((tick) => {
      const x = xOf(tick).toFixed(1);
      return `<path d="M${x} ${TOP}V${BOTTOM}" stroke="#e4e4e4"/><text x="${x}" y="${BOTTOM + 18}" text-anchor="middle">${tick} s</text>`;
    }),
    `<text x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 8}" text-anchor="middle">${title}</text>`,
    ...curves.map(drawCurve),
    '</svg>\n',
  ].join('\n');
}

/** Over the instances that either log proves. A run without a proof counts with its limit. */
function comparisonRow(baseline: readonly Run[], runs: readonly Run[]): (string | number)[] {
  const byName = new Map(runs.map((run) => [run.entry.name, run]));
  const pairs = baseline
    .flatMap((run) =>
      byName.has(run.entry.name) ? [[run, byName.get(run.entry.name) as Run]] : [],
    )
    .filter((pair) => pair.some(isProven));
  const isSlow = (pair: Run[]): boolean => pair.some(({ seconds }) => seconds > SLOW_SECONDS);
  const cells = (group: Run[][]): (string | number)[] => {
    const logs = group.map(([base, other]) => Math.log(other.seconds / base.seconds));
    return [
      group.length,
      Math.exp(logs.reduce((sum, log) => sum + log, 0) / logs.length).toFixed(2),
    ];
  };
  return [
    labelOf(runs),
    ...cells(pairs.filter(isSlow)),
    ...cells(pairs.filter((pair) => !isSlow(pair))),
  ];
}

export function benchPlot(files: readonly string[], { output }: { output: string }): void {
  const logs = files.map((file) =>
    readFileSync(file, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line) as Run)
      .filter(({ method }) => method === 'solver'),
  );
  const published = logs[0].flatMap(({ entry }) => entry.published ?? []);
  const curves = [
    {
      label: 'published, on other hardware',
      seconds: published.map(({ proven, seconds }) => (proven ? seconds : Infinity)),
      limit: PUBLISHED_LIMIT,
    },
    ...logs.map((runs) => ({
      label: labelOf(runs),
      seconds: runs.map((run) => (isProven(run) ? run.seconds : Infinity)),
      limit: runs[0].timeLimit,
    })),
  ];
  writeFileSync(output, drawPlot(curves));
  const within = ({ seconds }: Curve, limit: number): string =>
    `${((100 * seconds.filter((each) => each <= limit).length) / seconds.length).toFixed(1)}%`;
  printTable([
    ['solver', 'in 0.1 s', 'in 1 s', 'in 3 s'],
    ...curves.map((curve) => [curve.label, ...[0.1, 1, 3].map((limit) => within(curve, limit))]),
  ]);
  if (logs.length === 1) {
    return;
  }
  printTable([
    [
      'run',
      `instances over ${SLOW_SECONDS} s`,
      'geometric mean of the time over the baseline',
      'others',
      'the same',
    ],
    ...logs.slice(1).map((runs) => comparisonRow(logs[0], runs)),
  ]);
}

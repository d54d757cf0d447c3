import { checkFunction, checkList, checkObject } from '@ooebp/core/internal';
import { checkNumbers } from '../arguments.js';
import type { BinShape, Segment } from './drawing.js';

/** What to call an item, on its bar and in its tooltip. */
export type Describe = (item: number) => {
  readonly name: string | undefined;
  readonly size: string;
};

/**
 * SVG elements without an `<svg>` around them, and their height in pixels. All text in them is
 * escaped.
 */
export interface Picture {
  readonly markup: string;
  readonly height: number;
}

/** A page that embeds the drawing can set these variables, as for a dark theme. */
const COLOURS = {
  text: 'var(--ooebp-text,#1c2430)',
  body: 'var(--ooebp-body,#b9d3ee)',
  closer: 'var(--ooebp-closer,#f6c177)',
  limit: 'var(--ooebp-limit,#b3261e)',
  paper: 'var(--ooebp-paper,#fff)',
};

/** Renderers without CSS variables use the attribute. */
function paint(property: 'fill' | 'stroke', colour: keyof typeof COLOURS): string {
  return `${property}="${/#\w+/.exec(COLOURS[colour])?.[0]}" class="ooebp-${property}-${colour}"`;
}

/** Rules that let a page recolour the drawing. */
const THEME_RULES = Object.entries(COLOURS)
  .flatMap(([name, value]) =>
    ['fill', 'stroke'].map((property) => `.ooebp-${property}-${name}{${property}:${value}}`),
  )
  .join('');

/** In pixels, at the font size of 12: a character's mean width, and the least height of a bar with a label. */
const CHARACTER_WIDTH = 6.8;
const LABELLED_HEIGHT = 16;
/** Fewer characters of a cut text say nothing. */
const SHORTEST_CUT = 4;

export function escapeXml(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff\u202a-\u202e\u2066-\u2069]/gu, ' ')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const round = (value: number): number => Math.round(value * 10) / 10;

export function textAt(x: number, y: number, text: string, attributes: string = ''): string {
  return `<text x="${round(x)}" y="${round(y)}" ${paint('fill', 'text')} ${attributes}>${escapeXml(text)}</text>`;
}

export function box(
  x: number,
  y: number,
  width: number,
  height: number,
  kind: 'body' | 'closer' | 'paper' | 'hatch',
): string {
  const fill = kind === 'hatch' ? 'fill="url(#ooebp-hatch)"' : paint('fill', kind);
  return `<rect x="${round(x)}" y="${round(y)}" width="${round(width)}" height="${round(height)}" ${fill}/>`;
}

export function capacityLine(x: number, top: number, bottom: number): string {
  return `<path d="M${round(x)} ${round(top)}V${round(bottom)}" ${paint('stroke', 'text')} stroke-width="1.5"/>`;
}

export function hardLimitLine(x: number, top: number, bottom: number): string {
  return `<path d="M${round(x)} ${round(top)}V${round(bottom)}" ${paint('stroke', 'limit')} stroke-width="1.5" stroke-dasharray="5 3"/>`;
}

export const HATCH = `<pattern id="ooebp-hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M1 0V5" ${paint('stroke', 'text')} stroke-opacity=".3"/></pattern>`;

/** SVG markup that a page needs once for all its `drawBins`. The CSS variables `--ooebp-text`, `-body`, `-closer`, `-limit` and `-paper` then recolour them. */
export const DRAWING_DEFINITIONS = `<style>${THEME_RULES}</style><defs>${HATCH}</defs>`;

/** In pixels. Wide scripts count double. */
export function widthOfText(text: string): number {
  return [...text].reduce(
    (width, character) =>
      width + (character < '\u1100' || character === '…' ? 1 : 2) * CHARACTER_WIDTH,
    0,
  );
}

/** Cuts text to a width in pixels. */
export function fitted(text: string, width: number): string {
  let used = 0;
  const kept = [...text.slice(0, 400)]
    .filter((character) => (used += widthOfText(character)) <= width)
    .join('');
  if (kept === text) {
    return text;
  }
  return kept.length < SHORTEST_CUT ? '' : `${[...kept].slice(0, -1).join('')}…`;
}

/** How much wider a heading's characters are than a label's. */
const HEADING_SCALE = 1.3;

/** The user's own heading. A long one gets smaller letters, so that none of it is lost. */
export function titleAt(x: number, y: number, title: string, width: number): string {
  const size = 16 * Math.min(1, width / (HEADING_SCALE * widthOfText(title)));
  return textAt(x, y, title, `font-size="${round(size)}" font-weight="bold"`);
}

/** @param description What a screen reader says for the picture. */
export function svgFile(
  width: number,
  height: number,
  description: string,
  parts: readonly string[],
): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="12" role="img">`,
    `<title>${escapeXml(description)}</title>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}

function labelOf(name: string | undefined, size: string, width: number): string {
  const short =
    size.length > 8 && Number(size) > 0 ? `≈${Number(Number(size).toPrecision(3))}` : size;
  if (fitted(short, width) !== short) {
    return '';
  }
  return `${fitted(name ?? '', width - (short.length + 3) * CHARACTER_WIDTH).replace(/.$/u, '$& · ')}${short}`;
}

interface Geometry {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
  readonly height: number;
}

function drawSegment(
  { item, count, start, end, closes }: Segment,
  { x, y, scale, height }: Geometry,
  describe: Describe,
): string {
  const { name, size } = describe(item);
  const width = Math.max((end - start) * scale - 1, 0.6);
  const about =
    count > 1
      ? `${count} small items, from position ${item} on`
      : `${name ? `${name}, ` : ''}size ${size}, position ${item}`;
  // A closer's label goes on the roomier side of the capacity line, not across it.
  const [before, after] = [(1 - start) * scale, (end - 1) * scale];
  const room = (closes ? Math.max(before, after) : width) - 6;
  let label = '';
  if (height >= LABELLED_HEIGHT) {
    label = count > 1 ? fitted(`${count} items`, room) : labelOf(name, size, room);
  }
  const labelX = x + (closes && after > before ? Math.max(start, 1) : start) * scale;
  return [
    `<g data-item="${item}"><title>${escapeXml(about.slice(0, 300))}</title>`,
    box(x + start * scale, y, width, height, closes ? 'closer' : 'body'),
    closes && end > 1 ? box(x + scale, y, Math.max(after - 1, 0), height, 'hatch') : '',
    label && textAt(labelX + 4, y + height / 2 + 4, label),
    '</g>',
  ].join('');
}

/** How many bins go side by side, and how tall each is, so that both 5 and 5,000 can be read. */
export function densityOf(binCount: number, width: number): { columns: number; rowHeight: number } {
  if (binCount <= 60) {
    return { columns: 1, rowHeight: 26 };
  }
  if (binCount <= 600) {
    return { columns: Math.max(1, Math.floor(width / 300)), rowHeight: 11 };
  }
  return { columns: Math.max(1, Math.floor(width / 118)), rowHeight: 4 };
}

/** The scale of a drawing, in capacities. */
export interface Marks {
  /** What the width stands for. The default is the longest bin. */
  readonly longest?: number | undefined;
  /** Where to draw a dashed line. By default there is none. */
  readonly hardLimit?: number | undefined;
}

/** In pixels. */
const BAR = { height: 22, margin: 3 };
/** In capacities. No bin is drawn longer. */
const LONGEST_BAR = 3;

/** One bin by itself, within an outline of its capacity. */
export function drawBar(
  { segments }: BinShape,
  width: number,
  describe: Describe,
  marks: Marks,
): Picture {
  const { longest = 1, hardLimit } = marks;
  const scale = (width - BAR.margin) / Math.max(Math.min(longest, LONGEST_BAR), hardLimit ?? 0);
  const geometry = { x: 0, y: BAR.margin, scale, height: BAR.height };
  const height = BAR.height + 2 * BAR.margin;
  const parts = [
    `<path d="M.5 ${BAR.margin + 0.5}H${round(scale)}v${BAR.height - 1}H.5z" fill="none" ${paint('stroke', 'text')} stroke-opacity=".35"/>`,
    // Where nothing may overflow, a piece that ends the bar is like any other.
    ...segments.map((segment) =>
      drawSegment(hardLimit === 1 ? { ...segment, closes: false } : segment, geometry, describe),
    ),
    capacityLine(scale, 0, height),
    hardLimit && hardLimit > 1 ? hardLimitLine(hardLimit * scale, 0, height) : '',
  ];
  return { markup: parts.join(''), height };
}

/**
 * Draws bins as bars that fill from the left, each with its capacity line, for a page of your own.
 * The page also needs `DRAWING_DEFINITIONS`.
 * @param width In pixels.
 * @throws `OptionError` for an argument of the wrong type.
 */
export function drawBins(
  shapes: readonly BinShape[],
  width: number,
  describe: Describe,
  marks: Marks = {},
): Picture {
  checkList('shapes', shapes);
  for (const shape of shapes) {
    checkList('segments', shape?.segments);
  }
  checkNumbers({ width });
  checkFunction('describe', describe);
  const { longest, hardLimit } = checkObject('marks', marks);
  const { columns, rowHeight } = densityOf(shapes.length, width);
  const labelEvery = Math.max(1, 5 * Math.floor(20 / rowHeight));
  const rows = Math.min(
    shapes.length,
    labelEvery * Math.ceil(shapes.length / columns / labelEvery),
  );
  const gutter = 10 + String(shapes.at(-1)?.bin ?? 0).length * CHARACTER_WIDTH;
  const longestBin = shapes.reduce(
    (most, { segments }) => Math.max(most, segments.at(-1)?.end ?? 0),
    1.05,
  );
  const extent = Math.max(longest ?? longestBin, hardLimit ?? 0);
  const scale = (width / columns - gutter - 6) / extent;
  const height = rowHeight - (rowHeight > 20 ? 4 : 1);
  const parts: string[] = [];
  for (let first = 0; first < shapes.length; first += rows) {
    const column = shapes.slice(first, first + rows);
    const x = (first / rows) * (width / columns) + gutter;
    column.forEach(({ bin, segments }, row) => {
      const y = 5 + row * rowHeight;
      if (row % labelEvery === 0) {
        parts.push(textAt(x - 5, y + height / 2 + 4, String(bin), 'text-anchor="end"'));
      }
      for (const segment of segments) {
        parts.push(drawSegment(segment, { x, y, scale, height }, describe));
      }
    });
    const bottom = 6 + column.length * rowHeight;
    parts.push(capacityLine(x + scale, 0, bottom));
    if (hardLimit) {
      parts.push(hardLimitLine(x + hardLimit * scale, 0, bottom));
    }
  }
  return { markup: parts.join('\n'), height: 10 + rows * rowHeight };
}

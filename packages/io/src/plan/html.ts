import { checkObject } from '@ooebp/core/internal';
import { checkNumbers } from '../arguments.js';
import { asWritten, formatCount } from '../describe.js';
import { isCompact } from '../packed.js';
import { shapeOfLots, shapesOf } from '../write/drawing.js';
import { drawnAs } from '../write/drawn-as.js';
import { drawBar, escapeXml, HATCH } from '../write/svg-bins.js';
import type { Plan, PlanList } from './model.js';
import { checkDrawable, MOST_DRAWN } from './room.js';
import type { Part } from './part.js';
import { piecesOf } from './pieces.js';
import { sourceOf } from './plan.js';
import { describeItemsIn, describeLoad, describeSection, describeTotals } from './words.js';

/** In pixels: a bar on a page of A4 or Letter, and the shortest item that is drawn by itself. */
const PRINT_WIDTH = 620;
const FINEST = 4;

const STYLE = `
body { max-width: 690px; margin: 24px auto; padding: 0 12px; font: 14px/1.4 Helvetica, Arial, sans-serif; color: #1c2430; background: #fff; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 22px; }
h3 { margin: 20px 0 4px; font-size: 16px; break-after: avoid; }
p, dd { margin: 0; }
.hint { color: #525d6e; }
.definitions { position: absolute; }
.totals { display: grid; grid-template-columns: max-content 1fr; gap: 0 16px; margin: 12px 0; }
.totals dt { font-weight: bold; }
.pattern { display: grid; grid-template-columns: 64px minmax(0, 1fr); padding: 7px 0; border-top: 1px solid #d5dae2; break-inside: avoid; }
.pattern > b { padding-right: 10px; font-size: 17px; text-align: right; }
.pattern svg { display: block; width: 100%; font-size: 12px; }
.skipped { padding: 7px 0; font-weight: bold; color: #b3261e; }
.list { border-collapse: collapse; margin-bottom: 8px; }
.list th, .list td { padding: 2px 18px 2px 0; text-align: left; border-bottom: 1px solid #d5dae2; }
.list .amount { text-align: right; white-space: nowrap; }
.list tr { break-inside: avoid; }
.pieces { columns: 190px; margin: 2px 0; padding: 0; list-style: none; }
.pieces li { break-inside: avoid; }
@page { margin: 14mm; }
@media print { body { margin: 0 auto; padding: 0; } }
`;

/** Which of a plan's patterns to show, counted over all its sections from 0, and how wide. */
export interface PlanView {
  /** Of a bar, in pixels. The default suits a printed page. */
  readonly width?: number | undefined;
  /** The default is the first. */
  readonly from?: number | undefined;
  /** The one after the last. By default, they go to the end. */
  readonly to?: number | undefined;
}

function listMarkup({ title, columns, rows }: PlanList): string {
  const kinds = columns.map((_, column) =>
    rows.some((cells) => typeof cells[column] !== 'string') ? ' class="amount"' : '',
  );
  const rowOf = (cells: PlanList['rows'][number], tag: string): string =>
    `<tr>${cells.map((cell, column) => `<${tag}${kinds[column]}>${escapeXml(typeof cell === 'string' ? cell : cell.text)}</${tag}>`).join('')}</tr>`;
  return `<h3>${title}</h3><table class="list"><thead>${rowOf(columns, 'th')}</thead><tbody>${rows.map((cells) => rowOf(cells, 'td')).join('')}</tbody></table>`;
}

function patternsMarkup(part: Part, from: number, to: number, width: number): string[] {
  const { problem, result, section, equalBins } = part;
  const { instance, adapt, hardLimit } = drawnAs(problem, result);
  const drawn = equalBins.slice(from, to);
  const finest = FINEST / width;
  const shapes = isCompact(result)
    ? drawn.map(({ first, lots = [] }) => shapeOfLots(instance, first, lots, finest))
    : shapesOf(
        instance,
        result,
        drawn.map(({ first }) => first),
        finest,
      ).map(adapt);
  // All pages of a section have one scale.
  const longest = section.patterns.reduce(
    (most, { load, overflow }) =>
      overflow.value > 0 ? Math.max(most, load.value / (load.value - overflow.value)) : most,
    1,
  );
  return section.patterns.slice(from, to).map((pattern, k) => {
    const bar = drawBar(shapes[k], width, (item) => asWritten(instance.itemAt(item)), {
      longest,
      hardLimit,
    });
    const pieces = piecesOf(part, from + k);
    return [
      `<div class="pattern"><b>${formatCount(pattern.count)}&nbsp;×</b><div>`,
      `<svg viewBox="0 0 ${width} ${bar.height}" aria-hidden="true">${bar.markup}</svg>`,
      `<ol class="pieces">${(pieces.length > 0 ? pieces : ['empty']).map((piece) => `<li>${escapeXml(piece)}</li>`).join('')}</ol>`,
      `<p class="hint">${escapeXml(describeLoad(pattern, section))}</p></div></div>`,
    ].join('');
  });
}

function partMarkup(part: Part, from: number, to: number, width: number): string[] {
  const { patterns, skipped } = part.section;
  const heading = describeSection(part.section);
  const shown = patterns.slice(Math.max(0, from), Math.max(0, to));
  if (shown.length === 0 && (patterns.length > 0 || from > 0 || to < 0)) {
    return [];
  }
  const skips = `Skipped, as above the hard limit: ${describeItemsIn(skipped)}`;
  return [
    heading === undefined ? [] : `<h3>${escapeXml(heading)}</h3>`,
    patternsMarkup(part, Math.max(0, from), Math.max(0, to), width),
    skipped.length > 0 ? `<p class="skipped">${escapeXml(skips)}</p>` : [],
  ].flat();
}

/**
 * A plan's totals and patterns as HTML for a page of your own, with all text escaped. Its classes are `totals`, `pattern`,
 * `pieces`, `list`, `amount`, `hint` and `skipped`, and the page also needs `DRAWING_DEFINITIONS`.
 * @throws `OptionError` if it is not given a plan.
 */
export function planMarkup(plan: Plan, view: PlanView = {}): string {
  const { parts } = sourceOf(plan);
  const { width = PRINT_WIDTH, from = 0, to = Infinity } = checkObject('view', view);
  checkNumbers({ width, from, to });
  const totals = describeTotals(plan.totals).map(
    ([label, text]) => `<dt>${label}</dt><dd>${escapeXml(text)}</dd>`,
  );
  let before = 0;
  if (to - from > MOST_DRAWN) {
    checkDrawable(
      plan.sections
        .flatMap(({ patterns }) => patterns)
        .reduce((sum, { items }) => sum + items.length, 0),
    );
  }
  const sections = parts.flatMap((part) => {
    const markup = partMarkup(part, from - before, to - before, width);
    before += part.section.patterns.length;
    return markup;
  });
  const [first, last] = [from <= 0 ? plan.before : [], to >= before ? plan.after : []].map(
    (lists = []) => lists.map(listMarkup),
  );
  return [`<dl class="totals">${totals.join('')}</dl>`].concat(first, sections, last).join('\n');
}

/**
 * A plan as a whole HTML page that prints well, with a bar for each pattern. It has no script, and loads nothing.
 * @throws `OptionError` if it is not given a plan.
 */
export function planToHtml(plan: Plan): string {
  const markup = planMarkup(plan);
  const name = escapeXml(plan.name);
  return [
    '<!doctype html>',
    '<html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>Plan for ${name}</title><style>${STYLE}</style></head><body><main>`,
    `<svg class="definitions" width="0" height="0" aria-hidden="true"><defs>${HATCH}</defs></svg>`,
    `<h1>Plan for ${name}</h1>`,
    ...[`${plan.reading}.`, ...plan.notes].map((line) => `<p class="hint">${escapeXml(line)}</p>`),
    markup,
    '</main></body></html>\n',
  ].join('\n');
}

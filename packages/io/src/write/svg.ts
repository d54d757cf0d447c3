import { type Instance, OptionError, quote, type Variant, verify, verifySplit } from '@ooebp/core';
import {
  checkInteger,
  checkObject,
  checkText,
  formatExact,
  isInstance,
  hardLimitOf,
  instanceFromSizes,
  NO_BIN,
  ownSizesOf,
} from '@ooebp/core/internal';
import { checkPacking, checkProblem } from '../arguments.js';
import { asWritten, counted, describeCosts, formatCount } from '../describe.js';
import type { Problem, Row } from '../problem.js';
import { showSize } from '../read/restate.js';
import { shapeBins } from './drawing.js';
import { drawnAs } from './drawn-as.js';
import type { SplitOutcome } from './result.js';
import { isSplit } from './split.js';
import {
  box,
  capacityLine,
  densityOf,
  drawBins,
  fitted,
  hardLimitLine,
  HATCH,
  svgFile,
  textAt,
  titleAt,
} from './svg-bins.js';

const MAX_BINS = 10_000;
const MARGIN = 16;
/** In pixels: the room for the heading, and the legend and the bins below it. */
const HEADING_HEIGHT = 32;
const LEGEND_Y = 26;
const BINS_Y = 44;

/** The lines that a bin is held to, and the limit that has no line. */
function ruleLegend(x: number, y: number, { instance, reading }: Problem): string[] {
  const unit = reading.unit ? ` ${reading.unit}` : '';
  const { capacity, maxItems } = instance;
  const hardLimit = hardLimitOf(capacity, instance);
  const label = (text: string, at: number, width: number): string =>
    textAt(at, y, fitted(text, width));
  const parts = [
    capacityLine(x, y - 12, y + 4),
    label(
      `capacity ${reading.writtenCapacity ?? formatExact(capacity) + unit}`,
      x + 7,
      hardLimit || maxItems ? 150 : 400,
    ),
  ];
  if (hardLimit) {
    parts.push(
      hardLimitLine(x + 165, y - 12, y + 4),
      label(
        `hard limit ${reading.writtenOverflow ? `+${reading.writtenOverflow}` : formatExact(hardLimit) + unit}`,
        x + 172,
        160,
      ),
    );
  }
  if (maxItems) {
    parts.push(
      label(`at most ${counted(maxItems, 'item')} a bin`, x + (hardLimit ? 340 : 165), 180),
    );
  }
  return parts;
}

function legend(y: number, problem: Problem): string {
  const entries = [
    ['body', 'item', 0],
    ['closer', 'item that closes its bin', 70],
    ['hatch', 'overflow', 250],
  ] as const;
  return entries
    .map(([kind, text, offset]) => {
      const x = MARGIN + offset;
      return (
        (kind === 'hatch' ? box(x, y - 11, 16, 14, 'closer') : '') +
        box(x, y - 11, 16, 14, kind) +
        textAt(x + 21, y, text)
      );
    })
    .concat(ruleLegend(MARGIN + 350, y, problem))
    .join('\n');
}

/** A packing to draw. Any result is one, and so is an `assignment` alone. */
export interface PackingToDraw {
  readonly assignment: readonly number[];
  readonly binCount?: number;
  /** The default heading shows it as it is given. By default there is none. */
  readonly lowerBound?: number;
  readonly variant?: Variant;
}

/** How to draw a packing. */
export interface DrawingOptions {
  /** The heading, or `false` for none. By default it gives the problem's name and the numbers of items and bins. */
  readonly title?: string | false | undefined;
}

type Drawn = PackingToDraw | SplitOutcome;

function verdictOf(problem: Problem, result: Drawn, binCount: number): string[] {
  if (isSplit(result)) {
    const bound = `lower bound ${showSize(problem, result.lowerBound)}`;
    return [result.status === 'optimal' ? 'proven optimal' : bound];
  }
  if (result.lowerBound === undefined) {
    return [];
  }
  const lowerBound = checkInteger('lowerBound', result.lowerBound, 0, binCount);
  return [binCount === lowerBound ? 'proven optimal' : `lower bound ${formatCount(lowerBound)}`];
}

function splitLegend(y: number, problem: Problem, { largestLoad }: SplitOutcome): string {
  const label = `largest load ${showSize(problem, largestLoad)}`;
  return capacityLine(MARGIN + 1, y - 12, y + 4) + textAt(MARGIN + 8, y, label);
}

/** An instance as a problem without a name. Its items keep any `name` that they have. */
function problemOf(subject: Problem | Instance): Problem {
  if (!isInstance(subject)) {
    if (!isInstance(subject?.instance)) {
      const reason = `must come from readProblems or createInstance, not be ${quote(subject)}`;
      throw new OptionError('problem', reason);
    }
    return checkProblem(subject);
  }
  const sizes = ownSizesOf(subject);
  const rowAt = (item: number): Row => {
    const { name } = (subject.itemAt(item) ?? {}) as { name?: unknown };
    const size = formatExact(sizes.at(item));
    return { name: typeof name === 'string' ? name : undefined, size, fields: [] };
  };
  return {
    name: '',
    instance: instanceFromSizes(sizes, subject.capacity, rowAt, subject),
    columns: [],
    reading: { format: 'list', capacityFrom: 'option', notes: [] },
  };
}

/** Returns the number of bins. The bound is not rechecked, which can take as long as finding it. */
function checkValid(instance: Instance, result: Drawn): number {
  checkPacking(result, instance.itemCount);
  const { assignment, binCount } = result;
  const verdict = isSplit(result)
    ? verifySplit(
        instance,
        { assignment, largestLoad: result.largestLoad },
        { bins: result.binCount },
      )
    : verify(instance, { assignment, binCount, variant: result.variant });
  if (!verdict.valid) {
    throw new OptionError('assignment', `is not valid: ${verdict.violation.message}`);
  }
  return 'binCount' in verdict ? verdict.binCount : (binCount as number);
}

/**
 * A whole SVG file of up to 10,000 bins of a packing or a split, with the capacity line and each bin's overflow marked.
 * @param problem One that `readProblems` returns, or any instance.
 * @throws `OptionError` if the packing is not valid for it, with the item and the bin at fault.
 */
export function packingToSvg(
  problem: Problem | Instance,
  result: PackingToDraw | SplitOutcome,
  options: DrawingOptions = {},
): string {
  const { title } = checkObject('options', options);
  checkText('title', title || '');
  return drawPacking(problemOf(problem), result, title);
}

function drawPacking(problem: Problem, result: Drawn, title: DrawingOptions['title']): string {
  const { name, instance } = problem;
  const binCount = checkValid(instance, result);
  const subject = drawnAs(problem, result);
  const shown = Math.min(binCount, MAX_BINS);
  const width = shown <= 60 ? 900 : 1240;
  const inner = width - 2 * MARGIN;
  const finest = (4 * densityOf(shown, inner).columns) / inner;
  const shapes = shapeBins(subject.instance, result, 0, shown, finest).map(subject.adapt);
  const bins = drawBins(shapes, inner, (item) => asWritten(instance.itemAt(item)), subject);

  const skipped = result.assignment.filter((bin) => bin === NO_BIN).length;
  const packed = `${counted(instance.itemCount - skipped, 'item')} in ${counted(binCount, 'bin')}`;
  const isCut = shown < binCount;
  const summary = `${[packed, ...verdictOf(problem, result, binCount)].join(', ')}${isCut ? `; the first ${shown} are drawn` : ''}`;
  const named = (label: string): string => (label ? `${label}: ${summary}` : summary);
  const heading = title === undefined ? named(fitted(name, 240)) : title;
  const footnote = [
    describeCosts(problem, result),
    skipped > 0 ? `Skipped ${counted(skipped, 'item')} above the hard limit.` : '',
    isCut && title !== undefined ? `The first ${shown} of ${binCount} bins are drawn.` : '',
  ]
    .filter(Boolean)
    .join(' ');

  const top = heading ? HEADING_HEIGHT : 0;
  const height = top + BINS_Y + bins.height + MARGIN + (footnote ? MARGIN : 0);
  return svgFile(width, height, title || named(name), [
    `<defs>${HATCH}</defs>`,
    box(0, 0, width, height, 'paper'),
    ...(heading ? [titleAt(MARGIN, 30, heading, inner)] : []),
    isSplit(result)
      ? splitLegend(top + LEGEND_Y, problem, result)
      : legend(top + LEGEND_Y, problem),
    `<g transform="translate(${MARGIN} ${top + BINS_Y})">\n${bins.markup}\n</g>`,
    ...(footnote ? [textAt(MARGIN, height - MARGIN, footnote)] : []),
  ]);
}

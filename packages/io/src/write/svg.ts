import { parseSize, type Variant } from '@ooebp/core';
import {
  formatExact,
  hardLimitOf,
  instanceFromSizes,
  NO_BIN,
  ownSizesOf,
  parseCosts,
} from '@ooebp/core/internal';
import { checkNumbers, checkPacking, checkProblem } from '../arguments.js';
import { asWritten, counted, describeCosts, formatCount } from '../describe.js';
import type { Problem } from '../problem.js';
import { showSize } from '../read/restate.js';
import { type BinShape, hardLineOf, shapeBins } from './drawing.js';
import type { PackingResult, SplitOutcome } from './result.js';
import { isSplit } from './split.js';
import {
  box,
  capacityLine,
  densityOf,
  drawBins,
  escapeXml,
  fitted,
  hardLimitLine,
  HATCH,
  textAt,
} from './svg-bins.js';

const MAX_BINS = 10_000;
const MARGIN = 16;
const LEGEND_Y = 58;
const TOP = 76;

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

type Drawn = Pick<PackingResult, 'assignment' | 'binCount' | 'lowerBound'> & {
  readonly variant?: Variant;
};

/** How a packing or a split becomes bars. */
interface Drawing {
  readonly instance: Problem['instance'];
  readonly hardLimit?: number;
  adapt(shape: BinShape): BinShape;
}

/** In a split, the largest load stands where the capacity would, and no item closes a bin. */
export function drawnAs({ instance }: Problem, result: Drawn | SplitOutcome): Drawing {
  if (!isSplit(result)) {
    return { instance, hardLimit: hardLineOf(instance), adapt: (shape) => shape };
  }
  const largest = parseSize(result.largestLoad);
  const capacity = largest.equals(0) ? 1 : largest;
  return {
    instance: instanceFromSizes(
      ownSizesOf(instance),
      capacity,
      instance.itemAt,
      parseCosts(instance),
    ),
    adapt: ({ bin, segments }) => ({
      bin,
      segments: segments.map((segment) => ({ ...segment, closes: false })),
    }),
  };
}

function verdictOf(problem: Problem, result: Drawn | SplitOutcome): string {
  if (isSplit(result)) {
    return result.status === 'optimal'
      ? 'proven optimal'
      : `lower bound ${showSize(problem, result.lowerBound)}`;
  }
  const { binCount, lowerBound } = result;
  checkNumbers({ lowerBound });
  return binCount === lowerBound ? 'proven optimal' : `lower bound ${formatCount(lowerBound)}`;
}

function splitLegend(y: number, problem: Problem, { largestLoad }: SplitOutcome): string {
  const label = `largest load ${showSize(problem, largestLoad)}`;
  return capacityLine(MARGIN + 1, y - 12, y + 4) + textAt(MARGIN + 8, y, label);
}

/**
 * A whole SVG file of up to 10,000 bins of a packing or a split, with the capacity line and each bin's overflow marked.
 * @throws `OptionError` if the packing is not one of the problem's items.
 */
export function packingToSvg(
  problem: Problem,
  result:
    | (Pick<PackingResult, 'assignment' | 'binCount' | 'lowerBound'> & {
        readonly variant?: Variant;
      })
    | SplitOutcome,
): string {
  const { name, instance } = checkProblem(problem);
  checkPacking(result, instance.itemCount);
  const { binCount } = result;
  checkNumbers({ binCount });
  const subject = drawnAs(problem, result);
  const shown = Math.min(binCount, MAX_BINS);
  const width = shown <= 60 ? 900 : 1240;
  const inner = width - 2 * MARGIN;
  const finest = (4 * densityOf(shown, inner).columns) / inner;
  const shapes = shapeBins(subject.instance, result, 0, shown, finest).map(subject.adapt);
  const bins = drawBins(shapes, inner, (item) => asWritten(instance.itemAt(item)), subject);
  const skipped = result.assignment.filter((bin) => bin === NO_BIN).length;
  const skips = skipped > 0 ? `Skipped ${counted(skipped, 'item')} above the hard limit.` : '';
  const footnote = `${describeCosts(problem, result)} ${skips}`.trim();
  const height = TOP + bins.height + MARGIN + (footnote ? MARGIN : 0);
  const summary = `${counted(instance.itemCount - skipped, 'item')} in ${counted(binCount, 'bin')}, ${verdictOf(problem, result)}${shown < binCount ? `; the first ${shown} are drawn` : ''}`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Helvetica, Arial, sans-serif" font-size="12" role="img">`,
    `<title>${escapeXml(`${name}: ${summary}`)}</title>`,
    `<defs>${HATCH}</defs>`,
    box(0, 0, width, height, 'paper'),
    textAt(MARGIN, 30, `${fitted(name, 240)}: ${summary}`, 'font-size="16" font-weight="bold"'),
    isSplit(result) ? splitLegend(LEGEND_Y, problem, result) : legend(LEGEND_Y, problem),
    `<g transform="translate(${MARGIN} ${TOP})">\n${bins.markup}\n</g>`,
    ...(footnote ? [textAt(MARGIN, height - MARGIN, footnote)] : []),
    '</svg>\n',
  ].join('\n');
}

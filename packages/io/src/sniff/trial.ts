// Each layout that may suit a text reads its first lines, and the one that accounts for all of them wins.
import { FormatError, OoebpError } from '@ooebp/core';
import { offering } from '../doubt.js';
import { type Layout, tableOfText } from '../formats/layout.js';
import { wholeRowsOf } from '../formats/split-text.js';
import type { ReadOptions } from '../problem.js';
import { isEmpty, looksLikeNumber, shownOf, writtenOf } from '../table/cell.js';
import { withDerived } from '../table/derived.js';
import { Log } from '../table/log.js';
import type { Candidate, Sample } from './layouts.js';
import { sniffTable } from './table.js';

const TRIED_LINES = 200;
/** A later layout may miss only this share of what an earlier one does, or one bad line would be blamed on the layout. */
const FAR_BETTER = 0.7;

/** Doubts that arise only once the lines are split well. */
const LATER_DOUBTS = ['column', 'countColumn', 'unit', 'header', 'credits'];

/** In these, a short line is no row with empty cells, but one whose words fall into other columns. */
const WORDED = ['words', 'spaces'];

interface Trial {
  readonly candidate: Candidate;
  /** The share of the lines that it does not account for. */
  readonly missed: number;
  /** Whether it needs an option, has ragged rows, or finds its sizes only among a cell's words. */
  readonly isStrained: boolean;
  readonly sizes: string;
}

/** A line counts if it has a size without a sign. One with a number that is taken for a title does not. */
function tryLayout(candidate: Candidate, { all, lines }: Sample, options: ReadOptions): Trial {
  const layout = candidate.layout as Layout;
  const top = `${all.slice(0, TRIED_LINES).join('\n')}\n`;
  const widths = WORDED.includes(candidate.name)
    ? lines
        .slice(0, TRIED_LINES)
        .filter((line) => /\d/.test(line))
        .map((line) => layout.split(line, 0).length)
    : [];
  const isRagged = new Set(widths).size > 1;
  try {
    const text = wholeRowsOf(top, layout.shape?.delimiter ?? '\n');
    const { table, schema } = sniffTable(
      tableOfText(text, layout),
      { ...options, onPreview: undefined },
      new Log(),
    );
    const { body, columns } = schema;
    const cells = body.sample.map((row) =>
      withDerived(table, columns.derived).cellAt(row, columns.size),
    );
    const sizes = cells.filter(
      (cell) => writtenOf(cell) && (options.debits || !/^\(/.test(shownOf(cell))),
    );
    const skipped = all
      .slice(0, body.heading?.row ?? 0)
      .filter((line) => line.split(/[\s,;|]+/).some(looksLikeNumber));
    const lineCount = Math.max(1, cells.length + skipped.length);
    const missed =
      1 - (sizes.length + cells.filter(isEmpty).length / 2 + skipped.length / 2) / lineCount;
    return {
      candidate,
      missed,
      isStrained: columns.size < 0 || isRagged,
      sizes: sizes.map(shownOf).join('\n'),
    };
  } catch (error) {
    if (!(error instanceof OoebpError)) {
      throw error;
    }
    const isLater =
      error instanceof FormatError &&
      LATER_DOUBTS.includes(error.remedy?.option ?? '') &&
      !error.reason.startsWith('no column');
    return { candidate, missed: isLater && !isRagged ? 0 : 1, isStrained: true, sizes: '' };
  }
}

export function optionsOf({ name, layout }: Candidate): ReadOptions {
  return layout?.options ?? { layout: name };
}

const isClean = ({ missed, isStrained }: Trial): boolean => missed === 0 && !isStrained;

/**
 * The first candidate that reads every line wins, unless the next is as likely and reads them otherwise. If none
 * does, it is the one that comes nearest, whose reading then says what is wrong.
 */
export function chooseLayout(
  candidates: Iterable<Candidate>,
  sample: Sample,
  options: ReadOptions,
): Candidate {
  const trials: Trial[] = [];
  for (const candidate of candidates) {
    const winner = trials.find(isClean);
    if (candidate.isOnly || (winner && !candidate.isClose)) {
      return winner?.candidate ?? candidate;
    }
    const trial = tryLayout(candidate, sample, options);
    if (winner && isClean(trial) && trial.sizes !== winner.sizes) {
      const rivals = [winner.candidate, candidate].map(optionsOf);
      throw new FormatError('the lines can be split into cells in two ways', {
        place: sample.placeOf(sample.lines[0]),
        remedy: offering(
          'delimiter',
          `to ${rivals.map(({ delimiter }) => JSON.stringify(delimiter)).join(' or ')}`,
          rivals,
        ),
      });
    }
    trials.push(trial);
    // Only one delimiter can be close to another.
    if (isClean(trial) && candidate.name !== 'delimited') {
      break;
    }
  }
  const nearest = trials.reduce((a, b) => (b.missed < FAR_BETTER * a.missed ? b : a));
  return (trials.find(isClean) ?? nearest).candidate;
}

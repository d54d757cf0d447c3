// Which column holds the sizes. The strongest evidence decides, and columns that share it tie.
import { FormatError, OptionError } from '@ooebp/core';
import { quote, toFloat } from '@ooebp/core/internal';
import { alsoOffer } from '../doubt.js';
import type { ReadOptions } from '../problem.js';
import { Scale } from '../quantity/scale.js';
import type { Log } from '../table/log.js';
import { isMoment as isTime } from '../table/span.js';
import { choiceOfColumns, columnNamed, optionsFor } from './column-options.js';
import { asKind, isCurrency, isSizeLetter, type Unit } from '../quantity/units.js';
import { shownOf, textOf } from '../table/cell.js';
import { hasRole } from '../table/column-names.js';
import {
  isClocks,
  isCodes,
  isInKindOf,
  isNamedAsMeasure,
  isNumbering,
  isSpoilt,
  isTimestamps,
  looksLikeDurations,
  isLength,
  looksLikeCounts,
  mostly,
  type Profile,
  type Profiles,
  TINY_SHARE,
  valueOf,
} from './profile.js';

interface Choice {
  /** The columns that no option has given another job. */
  readonly free: readonly Profile[];
  /** Those that the rows are sorted by, which may hold the sizes as well. */
  readonly order: readonly number[];
  readonly capacityUnit: Unit | undefined;
}

type Rule = (choice: Choice) => Profile[];

const isLabel = (column: Profile): boolean =>
  hasRole(column.title, 'label') || isTimestamps(column);
const hasDigits = ({ cells }: Profile): boolean => cells.some((cell) => /\d/.test(textOf(cell)));
const isMoment = (column: Profile): boolean =>
  hasRole(column.title, 'moment') && !hasRole(column.title, 'measure');
const isCalledCount = ({ title }: Profile): boolean =>
  hasRole(title, 'count') || hasRole(title, 'countIfWhole');
const topLevel = ({ free }: Choice): Profile[] => free.filter(({ isNested }) => !isNested);

function isLikely(column: Profile): boolean {
  const { title, hasTitle, isNumeric } = column;
  if (isTimestamps(column)) {
    return false;
  }
  // A measure stays in the running even if its cells are faulty.
  if (hasRole(title, 'measure') && hasDigits(column)) {
    return true;
  }
  if (isNamedAsMeasure(column) && hasDigits(column) && !isMoment(column)) {
    return true;
  }
  const isRowNumber = !hasTitle && isNumbering(column);
  return isNumeric && !isLabel(column) && !isCalledCount(column) && !isRowNumber;
}

/** Columns that are unreadable or unusual, but that a reader may well take for the sizes. */
function rivalsOf(chosen: readonly Profile[], { free, order }: Choice): Profile[] {
  const isRate = chosen.some(({ title }) => hasRole(title, 'rate'));
  return free.filter((column) => {
    if (chosen.includes(column) || order.includes(column.index) || isLabel(column)) {
      return false;
    }
    if (isMoment(column) || isCalledCount(column)) {
      return false;
    }
    if (isNamedAsMeasure(column)) {
      return !column.isNested || column.isQuantities;
    }
    if (column.isNested || column.isNumeric) {
      return false;
    }
    if (isClocks(column)) {
      return isRate || looksLikeDurations(column) || hasRole(column.title, 'total');
    }
    return (column.isQuantities && !isCodes(column)) || isSpoilt(column);
  });
}

/** Beside a length, a size is as likely a diameter or a gauge, and beside tokens it is bytes, so the two tie. */
const calledSize: Rule = (choice) => {
  const isSize = ({ title }: Profile): boolean => hasRole(title, 'size');
  const isCalledLength = ({ title, isNumeric }: Profile): boolean =>
    isNumeric && (hasRole(title, 'length') || /(^|[ _])tokens$/i.test(title));
  const columns = topLevel(choice);
  return columns.some(isSize)
    ? columns.filter((column) => isSize(column) || isCalledLength(column))
    : [];
};

const aloneInTheCapacitysKindOfUnit: Rule = ({ free, capacityUnit }) => {
  if (!capacityUnit || isCurrency(capacityUnit)) {
    return [];
  }
  const found = free.filter(
    (column) => isInKindOf(column, capacityUnit) && !isMoment(column) && !isTimestamps(column),
  );
  return found.length === 1 ? found : [];
};

const printedByDu: Rule = ({ free }) =>
  free.filter(
    ({ index, hasTitle, unit }) =>
      index === 0 && !hasTitle && free.length === 2 && isSizeLetter(unit),
  );

/** Unless one of them is named as a measure, their rivals make it a tie, and so an error. */
const numbersThatAreNoLabelOrCount: Rule = (choice) => {
  const likely = topLevel(choice).filter(
    (column) => !choice.order.includes(column.index) && isLikely(column),
  );
  const isNamed = (column: Profile): boolean =>
    isNamedAsMeasure(column) || hasRole(column.title, 'measure');
  if (likely.length === 0 || likely.some(isNamed)) {
    return likely;
  }
  return [...likely, ...rivalsOf(likely, choice)].sort((a, b) => a.index - b.index);
};

const nestedNumbers: Rule = ({ free }) =>
  free.filter((column) => column.isNested && isLikely(column));

const namedLikeAMeasure: Rule = (choice) =>
  topLevel(choice).filter(({ title }) => hasRole(title, 'measure'));

const unreadableOrUnusual: Rule = (choice) => rivalsOf([], choice);

/** Even a count, a time of day or what the rows are sorted by. */
const theOnlyNumber: Rule = (choice) => {
  const numbers = topLevel(choice).filter(
    (column) => column.isQuantities && !hasRole(column.title, 'label'),
  );
  const plain = numbers.filter((column) => column.isNumeric && !isTimestamps(column));
  return plain.length > 0 ? plain : numbers;
};

/** The strongest first. */
const EVIDENCE: readonly Rule[] = [
  calledSize,
  aloneInTheCapacitysKindOfUnit,
  printedByDu,
  numbersThatAreNoLabelOrCount,
  nestedNumbers,
  namedLikeAMeasure,
  unreadableOrUnusual,
  theOnlyNumber,
];

/** Beside a length, a section that all rows share and an `Amount` of pieces are no rivals. */
function besideLength(tied: readonly Profile[]): readonly Profile[] {
  const isConstant = ({ cells }: Profile): boolean =>
    cells.length > 1 && new Set(cells.map(textOf)).size === 1;
  const length = tied.find(({ title }) => hasRole(title, 'length'));
  const isAside = (column: Profile): boolean =>
    (hasRole(column.title, 'section') && isConstant(column) && !isConstant(length as Profile)) ||
    (hasRole(column.title, 'countBesideLength') && looksLikeCounts(column));
  return length ? tied.filter((column) => !isAside(column)) : tied;
}

/** Such a column holds the sizes only if nothing else can. */
function isMakeshift(column: Profile): boolean {
  const isElse =
    isNumbering(column) || isLabel(column) || isCalledCount(column) || isMoment(column);
  return !column.isQuantities || (isElse && !isNamedAsMeasure(column));
}

function spanByHeadings(
  profiles: Profiles,
  free: readonly Profile[],
  { dates }: ReadOptions,
): Profile[] {
  const [starts, ends] = (['start', 'end'] as const).map((role) =>
    free.filter(
      ({ title, cells }) => hasRole(title, role) && mostly(cells, (cell) => isTime(shownOf(cell))),
    ),
  );
  // With several pairs, as in a timesheet with a lunch break, no one pair is the whole.
  return starts.length === 1 && ends.length === 1 && starts[0] !== ends[0]
    ? [profiles.span(starts[0], ends[0], dates)]
    : [];
}

/** The columns themselves, and the sizes that hide in them: among words, or between a start and an end. */
function candidatesOf(
  profiles: Profiles,
  choice: Choice,
  options: ReadOptions,
): readonly Profile[] {
  const { free, capacityUnit } = choice;
  const found = besideLength(
    profiles.all.length === 1
      ? profiles.all
      : (EVIDENCE.map((rule) => rule(choice)).find(({ length }) => length > 0) ?? []),
  );
  const isSure = (column: Profile): boolean =>
    isNamedAsMeasure(column) && column.isQuantities && !hasRole(column.title, 'pause');
  const isInKind = (column: Profile): boolean =>
    !capacityUnit || isCurrency(capacityUnit) || isInKindOf(column, capacityUnit);
  const hasOwnUnit = (column: Profile): boolean =>
    column.unit !== undefined || options.unit !== undefined;
  if (found.some((column) => isSure(column) && (isInKind(column) || !column.unit))) {
    return found;
  }
  const spans = spanByHeadings(profiles, free, options);
  const inWords = topLevel(choice).flatMap((column) =>
    isMoment(column) ? [] : (profiles.measuresIn(column) ?? []),
  );
  const hidden = [...spans, ...inWords].filter(isInKind);
  const isUnusable = (column: Profile): boolean =>
    isMakeshift(column) ||
    (!isInKind(column) && (column.unit !== undefined || !hasOwnUnit(column)));
  if (hidden.length === 0 || found.every(isUnusable)) {
    return hidden.length === 0 ? found : hidden;
  }
  const [first] = found;
  const prices = isCurrency(capacityUnit) ? inWords.filter(({ unit }) => isCurrency(unit)) : [];
  if (prices.length > 0 && found.every(({ hasTitle, unit }) => !hasTitle && !unit)) {
    return prices;
  }
  const isOfTime = capacityUnit !== undefined && asKind(capacityUnit, 'time') !== undefined;
  const repeatsSpan =
    found.length === 1 &&
    isClocks(first) &&
    first.cells.map(valueOf).join() === spans[0]?.cells.map(valueOf).join();
  const capacity = toFloat(new Scale(options).capacity ?? 0);
  const isTiny =
    !first.unit &&
    looksLikeCounts(first) &&
    first.cells.reduce((sum, cell) => sum + valueOf(cell), 0) < TINY_SHARE * capacity;
  return [
    ...found,
    ...((isOfTime || hasRole(first.title, 'pause')) && !repeatsSpan ? spans : []),
    ...(isTiny ? inWords.filter(isLength) : []),
  ];
}

function areStartTimes(column: Profile): boolean {
  const values = column.cells.map(valueOf);
  return (
    isClocks(column) &&
    values.length > 2 &&
    values.every((value, k) => (k === 0 ? value === 0 : value > values[k - 1]))
  );
}

function givenSize(profiles: Profiles, options: ReadOptions): Profile | undefined {
  const { all, body } = profiles;
  const [given, start, end] = (['column', 'startColumn', 'endColumn'] as const).map((option) =>
    columnNamed(body, option, options[option]),
  );
  if (start === undefined && end === undefined) {
    return given === undefined ? undefined : (profiles.measuresIn(all[given]) ?? all[given]);
  }
  if (given !== undefined) {
    throw new OptionError('column', 'cannot be given beside the columns of the start and the end');
  }
  const [from, to] = (
    [
      [start, 'start'],
      [end, 'end'],
    ] as const
  ).map(([column, role]) => {
    const found =
      column === undefined ? all.filter(({ title }) => hasRole(title, role)) : [all[column]];
    if (found.length === 1) {
      return found[0];
    }
    throw new FormatError(`the column of the ${role} is not known`, {
      remedy: choiceOfColumns(`${role}Column`, [...all.keys()], body),
    });
  });
  return profiles.span(from, to, options.dates);
}

/** `free` are the columns that no option has given another job. */
export function chooseSize(
  profiles: Profiles,
  free: readonly Profile[],
  order: readonly number[],
  options: ReadOptions,
  log: Log,
): Profile {
  const { all, body, derived } = profiles;
  const choice = { free, order, capacityUnit: new Scale(options).unit };
  const given = givenSize(profiles, options);
  const candidates = given ? [given] : candidatesOf(profiles, choice, options);
  if (candidates.length !== 1) {
    const isTie = candidates.length > 0;
    const listed = (isTie ? candidates : all).map(({ index }) => index);
    const remedy = choiceOfColumns('column', listed, body, derived);
    const [counts, ...others] = candidates.toSorted(
      (a, b) => Number(looksLikeCounts(b)) - Number(looksLikeCounts(a)),
    );
    // Of two columns without headings, one may well count the other.
    if (
      others.length === 1 &&
      !counts.hasTitle &&
      looksLikeCounts(counts) &&
      options.countColumn === undefined
    ) {
      alsoOffer(remedy, {
        ...optionsFor('column', others[0].index, body, derived),
        ...optionsFor('countColumn', counts.index, body),
      });
    }
    throw new FormatError(
      isTie ? 'several columns could hold the sizes' : 'no column looks like sizes',
      { place: body.place, remedy },
    );
  }
  const [size] = candidates;
  if (!given && areStartTimes(size)) {
    throw new FormatError(
      'these times rise from 0:00, and so may be when the items start and not how long they take',
      {
        place: body.place,
        remedy: choiceOfColumns('column', [size.index], body, derived),
      },
    );
  }
  if (given || (size.index >= 0 && (hasRole(size.title, 'size') || choice.capacityUnit))) {
    return size;
  }
  const isOpenClock = (column: Profile): boolean =>
    !isNamedAsMeasure(size) && isClocks(column) && !hasRole(column.title, 'moment');
  // Columns of plain numbers get their note once every job is given out.
  const passedOver =
    rivalsOf(candidates, choice).find(
      ({ cells, isNumeric, isQuantities }) =>
        cells.length > 0 && !isNumeric && (isQuantities || size.index >= 0),
    ) ?? free.find((column) => column !== size && isOpenClock(column));
  if (passedOver && !order.includes(passedOver.index)) {
    log.note(`The sizes are from ${quote(size.title)}, and not from ${quote(passedOver.title)}.`);
  }
  return size;
}

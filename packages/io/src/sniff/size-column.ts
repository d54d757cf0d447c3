// Which column holds the sizes: the first of these rules that finds any column decides.
import { isCurrency, isSizeLetter, type Unit } from '../quantity/units.js';
import { textOf } from '../table/cell.js';
import { hasRole } from '../table/column-names.js';
import {
  isClocks,
  isCodes,
  isInKindOf,
  isNamedAsMeasure,
  isRunningNumber,
  isSpoilt,
  isTimestamps,
  looksLikeDurations,
  type Profile,
} from './profile.js';

export interface Choice {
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
  const { title, hasTitle, cells, isNumeric } = column;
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
  const isRowNumber = !hasTitle && isRunningNumber(cells);
  return isNumeric && !isLabel(column) && !isCalledCount(column) && !isRowNumber;
}

/** Columns that are unreadable or unusual, but that a reader may well take for the sizes. */
export function rivalsOf(chosen: readonly Profile[], { free, order }: Choice): Profile[] {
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

/** Beside a length, a size is as likely a diameter or a gauge, so the two tie. */
const calledSize: Rule = (choice) => {
  const isSize = ({ title }: Profile): boolean => hasRole(title, 'size');
  const isLength = ({ title, isNumeric }: Profile): boolean =>
    isNumeric && hasRole(title, 'length');
  const columns = topLevel(choice);
  return columns.some(isSize) ? columns.filter((column) => isSize(column) || isLength(column)) : [];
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

const countsOrKeysOfTheOrder: Rule = (choice) =>
  topLevel(choice).filter((column) => column.isNumeric && !isLabel(column));

const timesOfAnyKind: Rule = (choice) =>
  topLevel(choice).filter((column) => column.isQuantities && !isLabel(column));

const RULES: readonly Rule[] = [
  calledSize,
  aloneInTheCapacitysKindOfUnit,
  printedByDu,
  numbersThatAreNoLabelOrCount,
  nestedNumbers,
  namedLikeAMeasure,
  unreadableOrUnusual,
  countsOrKeysOfTheOrder,
  timesOfAnyKind,
];

/** More than one is a tie, which only an option can settle. */
export function sizeCandidates(choice: Choice): Profile[] {
  for (const rule of RULES) {
    const found = rule(choice);
    if (found.length > 0) {
      return found;
    }
  }
  return [];
}

import { checkLimit, LIMITS } from '../limits.js';
import { type Cell, isEmpty, isErrorValue, isQuantity, UNCALCULATED } from '../table/cell.js';
import { damaged } from './archive.js';
import { numberCell, type Style } from './styles.js';
import { type Attributes, isTrue, walkPart } from './xml.js';

/** What all sheets of a workbook share. */
export interface Book {
  readonly strings: readonly string[];
  readonly styles: readonly Style[];
  readonly is1904: boolean;
  /** Writers that cannot calculate ask the next program to, and store 0 for every formula. */
  readonly recalculatesOnLoad: boolean;
}

export interface SheetRow {
  readonly number: number;
  readonly isHidden: boolean;
  /** Sparse, and no longer than its last filled cell. */
  readonly cells: Cell[];
  /** The columns whose cells are merged with those above, and so repeat them. */
  merged?: number[];
}

/** A character that XML cannot hold is stored as `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** Gathers the text of the `t` elements in a string, without the phonetic guides beside them. */
class RichText {
  private text = '';
  private isInText = false;
  private isInGuide = false;

  mark(name: string, isOpen: boolean): void {
    if (name === 't') {
      this.isInText = isOpen;
    }
    if (name === 'rPh') {
      this.isInGuide = isOpen;
    }
  }

  add(text: string): void {
    if (this.isInText && !this.isInGuide) {
      this.text += text;
    }
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return unescaped(text);
  }
}

export function readStrings(xml: string, part: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  walkPart(xml, part, {
    open: (name) => rich.mark(name, true),
    text: (text) => rich.add(text),
    close: (name) => (name === 'si' ? strings.push(rich.take()) : rich.mark(name, false)),
  });
  return strings;
}

/** From 0, for a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference[at] > '9'; at++) {
    column = 26 * column + (reference.charCodeAt(at) & 31);
  }
  return column - 1;
}

function cellOf({ t: type, s: style }: Attributes, value: string, book: Book): Cell | undefined {
  if (type === 'inlineStr' || type === 'str') {
    return unescaped(value);
  }
  const stored = value.trim();
  if (stored === '') {
    return '';
  }
  if (type === 's') {
    return book.strings[Number(stored)];
  }
  if (type === 'b') {
    return String(isTrue(stored));
  }
  if (type === 'e') {
    return isErrorValue(stored) ? stored : '#VALUE!';
  }
  // It stays text, and so means the same in every time zone.
  if (type === 'd') {
    return stored.replace(/(T00:00:00)?(\.0+)?Z?$/, '');
  }
  return numberCell(stored, book.styles[Number(style ?? 0)], book.is1904);
}

/** In a column whose formulas all have the value 0, none was calculated. */
function markUncalculated(zeros: Map<number, Cell[][] | undefined>): void {
  for (const [column, rows] of zeros) {
    for (const cells of rows ?? []) {
      cells[column] = UNCALCULATED;
    }
  }
}

/** A merged cell counts for all its rows. One that starts above the first number is a title or a heading. */
function fillMerged(rows: readonly SheetRow[], ranges: readonly string[]): void {
  const indexOf = new Map(rows.map(({ number }, index) => [number, index]));
  const firstData = rows.findIndex(({ cells }) => cells.some(isQuantity));
  let filled = 0;
  for (const range of ranges) {
    const [top, bottom] = range.split(':').map((reference) => Number(/\d+/.exec(reference)?.[0]));
    const [first = -1, column] = [indexOf.get(top), columnOf(range)];
    const cell = first >= firstData ? rows[first]?.cells[column] : undefined;
    for (let index = first + 1; cell !== undefined && rows[index]?.number <= bottom; index++) {
      checkLimit(++filled, LIMITS.tableCells, 'cells');
      rows[index].cells[column] = cell;
      (rows[index].merged ??= []).push(column);
    }
  }
}

/** The rows that hold anything, in order. */
export function readSheet(xml: string, part: string, book: Book): SheetRow[] {
  const rows: SheetRow[] = [];
  const ranges: string[] = [];
  const rich = new RichText();
  /** By column, the rows with a formula of value 0, or nothing once a formula there has another value. */
  const zeros = new Map<number, Cell[][] | undefined>();
  let row: SheetRow = { number: 0, isHidden: false, cells: [] };
  let cell: Attributes = {};
  let [column, width, value] = [-1, 0, ''];
  let [isInData, isInValue, hasFormula] = [false, false, false];

  const endCell = (): void => {
    const inline = rich.take();
    const isBare = hasFormula && value.trim() === '' && cell.t !== 'str' && inline === '';
    const content = isBare ? UNCALCULATED : inline || cellOf(cell, value, book);
    if (content === undefined || !(column >= 0)) {
      throw damaged(`${part}: a cell in row ${row.number} makes no sense`);
    }
    if (hasFormula && book.recalculatesOnLoad && !isBare) {
      if (!zeros.has(column)) {
        zeros.set(column, []);
      }
      if (Number(value) === 0 && cell.t !== 'str') {
        zeros.get(column)?.push(row.cells);
      } else {
        zeros.set(column, undefined);
      }
    }
    if (isEmpty(content)) {
      return;
    }
    // A single far-off cell would make every row and column before it count.
    width = Math.max(width, column + 1);
    checkLimit(row.number * width, LIMITS.tableCells, 'cells');
    row.cells[column] = content;
  };
  walkPart(xml, part, {
    open: (name, attributes) => {
      isInData ||= name === 'sheetData';
      if (name === 'mergeCell') {
        ranges.push(attributes().ref ?? '');
      }
      if (!isInData) {
        return;
      }
      if (name === 'row') {
        const { r, hidden } = attributes();
        row = { number: Number(r ?? row.number + 1), isHidden: isTrue(hidden), cells: [] };
        column = -1;
      } else if (name === 'c') {
        cell = attributes();
        column = cell.r === undefined ? column + 1 : columnOf(cell.r);
        [value, hasFormula] = ['', false];
      }
      isInValue = name === 'v';
      hasFormula ||= name === 'f';
      rich.mark(name, true);
    },
    text: (text) => (isInValue ? (value += text) : rich.add(text)),
    close: (name) => {
      isInValue = false;
      isInData &&= name !== 'sheetData';
      rich.mark(name, false);
      if (isInData && name === 'c') {
        endCell();
      }
      if (isInData && name === 'row' && row.cells.length > 0) {
        rows.push(row);
      }
    },
  });
  markUncalculated(zeros);
  fillMerged(
    rows.sort((a, b) => a.number - b.number),
    ranges,
  );
  return rows;
}

// One kind of line in a stream, which gets its schema and is read by the code that reads files.
import { FormatError } from '@ooebp/core';
import { type Exact, quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import type { Cell } from '../table/cell.js';
import { columnNamed } from '../sniff/column-options.js';
import { Folders } from '../table/folders.js';
import { splitTable } from '../sniff/header.js';
import { Log } from '../table/log.js';
import { sniffTable } from '../sniff/table.js';
import { RowReader } from '../table/row-reader.js';
import { type Table, wordsIn } from '../table/table.js';
import { layOut } from '../sniff/text.js';
import { fieldOf, tableOfList } from '../formats/json-table.js';
import { cellOf, parseJson } from '../formats/json-value.js';
import { type Layout, ONE_COLUMN, tableOfText } from '../formats/layout.js';
import { everyCommaParts, tableOfRunningList } from '../formats/running-list.js';
import { withDerived } from '../table/derived.js';
import { titleOf } from '../table/schema.js';
import { occurrences } from '../formats/split-text.js';

/** The latest line of a stream, as a table of one row. */
class CurrentLine implements Table {
  readonly rowCount = 1;
  readonly header: Table['header'];
  readonly firstNested: Table['firstNested'];
  readonly delimiter: Table['delimiter'];
  readonly whyNoItem: Table['whyNoItem'];
  text = '';
  number = 0;
  cells: readonly Cell[] = [];

  constructor({ header, firstNested, delimiter }: Table, whyNoItem: Layout['whyNoItem']) {
    this.header = header;
    this.firstNested = firstNested;
    this.delimiter = delimiter;
    this.whyNoItem = whyNoItem && (() => whyNoItem(this.text));
  }

  widthOf(): number {
    return this.cells.length;
  }

  cellAt(_row: number, column: number): Cell {
    return column < this.cells.length ? this.cells[column] : '';
  }

  lineAt(): string {
    return this.text;
  }

  placeOf(): string {
    return `line ${this.number}`;
  }
}

type Splitter = Pick<Layout, 'whyNoItem'> & { split(line: string, number: number): Cell[] };

export class LineSource {
  readonly rows: RowReader;
  private readonly current: CurrentLine;
  private readonly table: Table;
  private readonly splitter: Splitter;
  private readonly folders: Folders | undefined;
  private readonly skipsTotals: boolean;

  /** `first` is the stream up to its first item. */
  constructor(first: Table, splitter: Splitter, options: ReadOptions, log: Log) {
    const { schema } = sniffTable(first, { ...options, itemsIn: 'rows' }, log);
    const { count, derived } = schema.columns;
    if (count !== undefined) {
      const reason = `in a stream each line is one item, so the counts in ${quote(titleOf(schema.columns, count))} cannot apply`;
      throw new FormatError(reason, {
        place: schema.body.place,
        remedy: { option: 'countColumn', advice: 'to "none" to ignore them' },
      });
    }
    this.folders = schema.hasPaths ? new Folders() : undefined;
    this.skipsTotals = options.totalRow === 'skip';
    this.rows = new RowReader(schema, options, log, this.folders);
    this.current = new CurrentLine(first, splitter.whyNoItem);
    this.table = withDerived(this.current, derived);
    this.splitter = splitter;
  }

  read(line: string, number: number): Exact | undefined {
    const { current } = this;
    current.text = line;
    current.number = number;
    current.cells = this.splitter.split(line, number);
    const folder = this.folders?.follow(current, 0, this.skipsTotals);
    if (folder !== undefined) {
      const reason = `the folder ${quote(folder)} holds this path, but came before it and was taken for an item`;
      throw new FormatError(reason, { place: current.placeOf() });
    }
    return this.rows.read(this.table, 0);
  }
}

export function sourceOfJson(
  line: string,
  number: number,
  options: ReadOptions,
  log: Log,
): LineSource {
  const first = tableOfList([parseJson(line, number)], options, () => `line ${number}`);
  const split = (text: string, at: number): Cell[] => {
    const value = parseJson(text, at);
    if (first.header) {
      return first.header.map((path) => fieldOf(value, path, options));
    }
    return [value].flat().map(cellOf);
  };
  return new LineSource(first, { split }, options, log);
}

/** Nothing while the text so far is only a header. A caller waits for each answer, so no line may vanish on a guess. */
export function sourceOfText(
  given: string,
  options: ReadOptions,
  log: Log,
): LineSource | undefined {
  // `ls -l` starts with its total.
  if (/^total [\d.,]+[KMGT]?$/.test(given.trim())) {
    return undefined;
  }
  const detected = layOut(given, options);
  const { text } = detected;
  const place = `line ${occurrences(text, '\n') + 1}`;
  if (
    !detected.layout &&
    tableOfRunningList(text, everyCommaParts(text, options), options).rowCount > 1
  ) {
    throw new FormatError(
      `${quote(text.trim())} is several sizes, but in a stream each line is one item`,
      {
        place,
        remedy: { option: 'column', advice: 'to the column of sizes' },
      },
    );
  }
  const layout = detected.layout ?? ONE_COLUMN;
  const table = tableOfText(text, layout);
  if (layout.note) {
    log.note(layout.note);
  }
  const body = splitTable(table, options, new Log());
  if (body.sample.length > 0) {
    return new LineSource(table, layout, options, log);
  }
  const last = wordsIn(table, table.rowCount - 1);
  if (body.isGuess) {
    throw new FormatError(`${quote(last)} is not a size`, {
      place,
      remedy: {
        option: 'header',
        advice: 'to "yes" if it is a header, or skip it if it is a title',
      },
    });
  }
  // A wrong column is better reported now than at the first item.
  if (body.width > 1) {
    columnNamed(body, 'column', options.column);
  }
  return undefined;
}

import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { counted } from '../describe.js';
import { offering } from '../doubt.js';
import type { ReadOptions } from '../problem.js';
import { UNCALCULATED } from '../table/cell.js';
import type { Log } from '../table/log.js';
import { type Table, tableOfRows } from '../table/table.js';
import { Archive, damaged } from './archive.js';
import { type Book, readSheet, readStrings, type SheetRow } from './sheet.js';
import { readStyles } from './styles.js';
import { elementsOf, isTrue } from './xml.js';

interface Relation {
  readonly id: string | undefined;
  /** Such as `worksheet`. */
  readonly type: string;
  readonly path: string;
}

interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** A chart sheet has none. */
  rows(): SheetRow[];
}

/** The parts that a part refers to, wherever in the archive they lie. */
function relationsOf(archive: Archive, part: string): Relation[] {
  const folder = part.slice(0, part.lastIndexOf('/') + 1);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  if (!archive.has(list)) {
    return [];
  }
  return elementsOf(archive.text(list), list, 'Relationship').map(
    ({ Id, Type = '', Target = '' }) => {
      const steps = [];
      for (const step of (Target.startsWith('/') ? Target : folder + Target).split(/[/\\]/)) {
        if (step === '..') {
          steps.pop();
        } else if (step !== '.' && step !== '') {
          steps.push(step);
        }
      }
      return { id: Id, type: Type.slice(Type.lastIndexOf('/') + 1), path: steps.join('/') };
    },
  );
}

function sheetsOf(archive: Archive): Sheet[] {
  const main = relationsOf(archive, '').find(({ type }) => type === 'officeDocument');
  const part = main?.path ?? 'xl/workbook.xml';
  const xml = archive.has(part) && !part.endsWith('.bin') ? archive.text(part) : '<none/>';
  const listed = elementsOf(xml, part, 'sheet', 'sheets');
  if (listed.length === 0) {
    throw new FormatError('this is a zip file, but not an .xlsx workbook');
  }
  const relations = relationsOf(archive, part);
  const readPart = <T>(type: string, read: (xml: string, part: string) => T[]): T[] => {
    const path = relations.find((relation) => relation.type === type)?.path;
    return path !== undefined && archive.has(path) ? read(archive.text(path), path) : [];
  };
  const book: Book = {
    strings: readPart('sharedStrings', readStrings),
    styles: readPart('styles', readStyles),
    is1904: elementsOf(xml, part, 'workbookPr').some(({ date1904 }) => isTrue(date1904)),
    recalculatesOnLoad: elementsOf(xml, part, 'calcPr').some(({ fullCalcOnLoad }) =>
      isTrue(fullCalcOnLoad),
    ),
  };
  return listed.map(({ name = '', state = 'visible', id }) => {
    let rows: SheetRow[] | undefined;
    const read = (): SheetRow[] => {
      const relation = relations.find((each) => each.id === id);
      if (!relation && state === 'visible') {
        throw damaged(`the sheet ${quote(name)} has no part`);
      }
      return relation?.type === 'worksheet'
        ? readSheet(archive.text(relation.path), relation.path, book)
        : [];
    };
    return { name, isHidden: state !== 'visible', rows: () => (rows ??= read()) };
  });
}

function chooseSheet(sheets: readonly Sheet[], wanted: string | undefined, log: Log): Sheet {
  const named =
    sheets.find(({ name }) => name.toLowerCase() === wanted?.toLowerCase()) ??
    sheets[Number(wanted) - 1];
  if (named) {
    return named;
  }
  const filled = sheets.filter((sheet) => sheet.rows().length > 0);
  const visible = filled.filter(({ isHidden }) => !isHidden);
  const candidates = visible.length > 0 ? visible : filled;
  if (wanted !== undefined || candidates.length > 1) {
    const reason =
      wanted === undefined ? 'several sheets hold data' : `there is no sheet ${quote(wanted)}`;
    const advice = `to one of ${filled.map(({ name }) => quote(name)).join(', ')}`;
    throw new FormatError(reason, {
      remedy: offering(
        'sheet',
        advice,
        filled.map(({ name }) => name),
      ),
    });
  }
  for (const sheet of filled.filter(({ isHidden }) => isHidden)) {
    log.note(
      `The hidden sheet ${quote(sheet.name)} was ${sheet === candidates[0] ? '' : 'not '}read.`,
    );
  }
  return candidates[0] ?? sheets[0];
}

export function tableOfWorkbook(
  bytes: Uint8Array,
  options: ReadOptions,
  log: Log,
): { table: Table; sheet: string } {
  const sheet = chooseSheet(sheetsOf(new Archive(bytes)), options.sheet, log);
  const rows = sheet.rows().filter(({ number }) => number > (options.skipLines ?? 0));
  const placeOf = ({ number }: SheetRow): string => `sheet ${quote(sheet.name)}, row ${number}`;
  const hidden = rows.filter(({ isHidden }) => isHidden);
  if (hidden.length > 0) {
    log.note(
      `Read ${counted(hidden.length, 'hidden row')} like any other, the first in ${placeOf(hidden[0])}.`,
    );
  }
  const uncalculated = rows.find(({ cells }) => cells.includes(UNCALCULATED));
  if (uncalculated) {
    log.note(
      `Formulas with no stored value, the first in ${placeOf(uncalculated)}, read as ${UNCALCULATED}`,
    );
  }
  const table = tableOfRows(
    rows.map(({ cells }) => cells),
    {
      placeOf: (row) => placeOf(rows[row]),
      linesAbove: (row) => rows[row].number - 1,
      ...(rows.some(({ merged }) => merged) && {
        isMerged: (row: number, column: number) => rows[row].merged?.includes(column) === true,
      }),
    },
  );
  return { table, sheet: sheet.name };
}

// A spreadsheet program must see the same cells that were written, and run none of them.
import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { maySkipFor, workspace } from './run.js';

const NAMES = ['constructor', 'toString', '__proto__', '=1+1', 'a;=2+2', '007', 'Größe <b>&'];

test.skipIf(maySkipFor('soffice'))(
  'LibreOffice reads the workbook and the CSV as the result has them',
  { tags: ['long'] },
  () => {
    const sizes = NAMES.map((_, k) => 2.5 + k);
    const { run, read, cwd } = workspace({
      'parts.csv': `name,size\n${NAMES.map((name, k) => `${name},${sizes[k]}`).join('\n')}`,
    });
    run('solve parts.csv -c 12 -c 8 --no-overflow -o book.xlsx -o table.csv -o r.json');
    const { assignment, totalPrice } = JSON.parse(read('r.json'));
    // Tabs between cells, no quotes, UTF-8, and a file for each sheet.
    const filter = 'csv:Text - txt - csv (StarCalc):9,,76,1,,0,false,true,false,false,false,-1';
    const convert = (...args: string[]) => {
      const profile = `-env:UserInstallation=${pathToFileURL(`${cwd}/profile`)}`;
      expect(
        spawnSync(
          'soffice',
          [profile, '--headless', '--convert-to', filter, '--outdir', 'seen', ...args],
          { cwd },
        ).status,
      ).toBe(0);
    };
    const cellsOf = (name: string) =>
      read(`seen/${name}.csv`)
        .trim()
        .split('\n')
        .map((line) => line.split('\t'));
    const columnOf = ([titles, ...rows]: string[][], title: RegExp) =>
      rows.map((row) => row[titles.findIndex((each) => title.test(each))]);

    convert('book.xlsx');
    convert('--infilter=CSV:44,34,76,1', 'table.csv');
    const [items, table] = [cellsOf('book-Items'), cellsOf('table-table')];
    for (const cells of [items, table]) {
      expect(columnOf(cells, /^size$/).map(Number)).toEqual(sizes);
      expect(columnOf(cells, /^bin$/i).map(Number)).toEqual(assignment);
    }
    expect(columnOf(items, /name/)).toEqual(NAMES);
    expect(columnOf(table, /name/).slice(0, 5)).toEqual([...NAMES.slice(0, 3), "'=1+1", "a;'=2+2"]);
    expect(
      Number(cellsOf('book-Summary').find(([label]) => /^Total capacity/.test(label))?.[1]),
    ).toBe(Number(totalPrice));
  },
);

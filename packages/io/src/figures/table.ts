// A table of text, as CSV, Markdown or LaTeX. Every cell stays text in each.
import { OptionError } from '@ooebp/core';
import { checkList, checkObject, checkText } from '@ooebp/core/internal';
import { CellWriter } from '../write/csv.js';
import { plainText } from '../write/plain-text.js';

/** Rows of text under one header, in one or more sections. */
export interface TextTable {
  /** The caption. By default there is none. */
  readonly title?: string | undefined;
  readonly columns: readonly { readonly title: string; readonly align: 'left' | 'right' }[];
  readonly sections: readonly {
    /** A line above its rows. By default there is none. */
    readonly heading?: string | undefined;
    /** Each has a cell for every column. */
    readonly rows: readonly (readonly string[])[];
  }[];
}

function checkTable(table: TextTable): TextTable {
  const { title = '', columns, sections } = checkObject('table', table);
  checkText('title', title);
  checkList('columns', columns);
  checkList('sections', sections);
  columns.forEach((column, k) => checkText(`columns[${k}].title`, column?.title));
  for (const section of sections) {
    const { heading = '', rows } = checkObject('section', section);
    checkText('heading', heading);
    checkList('rows', rows);
    for (const row of rows) {
      if (!Array.isArray(row) || row.length !== columns.length) {
        throw new OptionError('rows', `must each be a list of ${columns.length} cells`);
      }
      row.forEach((cell) => checkText('cell', cell));
    }
  }
  return table;
}

/**
 * The header and the rows as CSV. Any headings become a first column, and the title is left out.
 * @throws `OptionError` if it is no table of text.
 */
export function tableToCsv(table: TextTable): string {
  const { columns, sections } = checkTable(table);
  const writer = new CellWriter({ delimiter: ',' });
  const hasHeadings = sections.some(({ heading }) => heading);
  const line = (heading: string, cells: readonly string[]): string =>
    `${writer.join(hasHeadings ? [heading, ...cells] : cells)}\n`;
  const titles = columns.map(({ title }) => title);
  const lines = sections.flatMap(({ heading = '', rows }) => rows.map((row) => line(heading, row)));
  return line('section', titles) + lines.join('');
}

/** Beside Markdown's own marks, GitHub reads `$` as mathematics and `~` as a deletion. */
function markdownText(text: string): string {
  return plainText(text.trim()).replace(/[\\`*_[\]<>|&~$]/g, '\\$&');
}

/**
 * A Markdown table for each section, below its heading.
 * @throws `OptionError` if it is no table of text.
 */
export function tableToMarkdown(table: TextTable): string {
  const { title, columns, sections } = checkTable(table);
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const header = [
    line(columns.map((column) => markdownText(column.title))),
    line(columns.map(({ align }) => (align === 'right' ? '--:' : ':--'))),
  ];
  const blocks = sections.flatMap(({ heading, rows }) => [
    ...(heading ? [`_${markdownText(heading)}_`] : []),
    [...header, ...rows.map((row) => line(row.map(markdownText)))].join('\n'),
  ]);
  return `${[...(title ? [`**${markdownText(title)}**`] : []), ...blocks].join('\n\n')}\n`;
}

const LATEX_NAMES: Readonly<Record<string, string>> = {
  '\\': 'textbackslash',
  '^': 'textasciicircum',
  '~': 'textasciitilde',
  '`': 'textasciigrave',
  '<': 'textless',
  '>': 'textgreater',
  '|': 'textbar',
};

function latexText(text: string): string {
  // After a row's end, LaTeX takes `[` and `*` for arguments, and `--` is a dash anywhere.
  return plainText(text).replace(/[\\^~`<>|#$%&_{}[*]|-(?=-)/g, (mark) => {
    if (mark in LATEX_NAMES) {
      return `\\${LATEX_NAMES[mark]}{}`;
    }
    return '[*-'.includes(mark) ? `{${mark}}{}` : `\\${mark}`;
  });
}

/**
 * A `tabular` for the LaTeX package `booktabs`. With a title, it is inside a `table` with that caption.
 * @throws `OptionError` if it is no table of text.
 */
export function tableToLatex(table: TextTable): string {
  const { title, columns, sections } = checkTable(table);
  const line = (cells: readonly string[]): string => `${cells.map(latexText).join(' & ')} \\\\`;
  const tabular = [
    // So that six or seven columns fit the page of an article.
    '{\\footnotesize\\setlength{\\tabcolsep}{3pt}\\noindent',
    `\\begin{tabular}{@{}${columns.map(({ align }) => (align === 'right' ? 'r' : 'l')).join('')}@{}}`,
    '\\toprule',
    line(columns.map((column) => column.title)),
    ...sections.flatMap(({ heading, rows }) => [
      '\\midrule',
      ...(heading
        ? [`\\multicolumn{${columns.length}}{@{}l}{\\emph{${latexText(heading)}}} \\\\`]
        : []),
      ...rows.map(line),
    ]),
    '\\bottomrule',
    '\\end{tabular}}',
  ];
  const body = title
    ? [
        '\\begin{table}',
        '\\centering',
        `\\caption{${latexText(title)}}`,
        ...tabular,
        '\\end{table}',
      ]
    : tabular;
  return ['% Needs \\usepackage{booktabs}.', ...body, ''].join('\n');
}

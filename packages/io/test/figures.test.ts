import { parseSize } from '@ooebp/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linearAxis, logAxis } from '../src/figures/axis.js';
import {
  plotToSvg,
  roundedDown,
  roundedUp,
  tableToCsv,
  tableToLatex,
  tableToMarkdown,
  type TextTable,
} from '../src/index.js';
import { walkXml } from '../src/xml.js';

test('a rounded bound stays a bound, and is the nearest one', () => {
  expect([roundedUp('3/2', 2), roundedUp(1.1, 1), roundedDown(0.29, 2)]).toEqual([
    '1.50',
    '1.1',
    '0.29',
  ]);
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1 }), (top, bottom) => {
      const value = `${top}/${bottom}`;
      const [up, down] = [roundedUp(value, 4), roundedDown(value, 4)].map(parseSize);
      return up.gte(value) && down.lte(value) && up.sub(down).lte('1/10000');
    }),
  );
});

const table: TextTable = {
  columns: [
    { title: 'name', align: 'left' },
    { title: '95%', align: 'right' },
  ],
  sections: [
    {
      heading: 'a_b',
      rows: [
        ['=1|<i>\n', '[1, 2]'],
        ['\\input{x}--#', '1'],
      ],
    },
  ],
};

test('cells stay text in CSV, Markdown and LaTeX', () => {
  expect(tableToCsv(table)).toBe(
    'section,name,95%\na_b,"\'=1|<i>\n","[1, 2]"\na_b,\\input{x}--#,1\n',
  );
  expect(tableToMarkdown(table)).toBe(String.raw`_a\_b_

| name | 95% |
| :-- | --: |
| =1\|\<i\> | \[1, 2\] |
| \\input{x}--# | 1 |
`);
  expect(tableToLatex(table)).toBe(String.raw`% Needs \usepackage{booktabs}.
{\footnotesize\setlength{\tabcolsep}{3pt}\noindent
\begin{tabular}{@{}lr@{}}
\toprule
name & 95\% \\
\midrule
\multicolumn{2}{@{}l}{\emph{a\_b}} \\
=1\textbar{}\textless{}i\textgreater{}  & {[}{}1, 2] \\
\textbackslash{}input\{x\}{-}{}-\# & 1 \\
\bottomrule
\end{tabular}}
`);
  expect(tableToLatex({ ...table, title: 'R & D' })).toContain('\\caption{R \\& D}');
  expect(() => tableToCsv({ ...table, sections: [{ rows: [['1']] }] })).toThrow(/2 cells/);
});

test('an axis holds all its values, under a few different labels', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 1e6 }), fc.nat(1e7), (low, span) => {
      const [least, most] = [low / 1000, (low + span) / 1000];
      const axes = [linearAxis, ...(most >= 10 * least ? [logAxis] : [])];
      for (const { ticks, shareOf } of axes.map((axis) => axis(least, most))) {
        expect(shareOf(least)).toBeGreaterThan(-1e-6);
        expect(shareOf(most)).toBeLessThan(1 + 1e-6);
        expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
        expect(ticks.length).toSatisfy((count: number) => count >= 2 && count <= 8);
      }
    }),
  );
});

test('a plot is well-formed, keeps names as text, and puts points on their ticks', () => {
  const points = [
    { x: 0, y: 1 },
    { x: 10, y: 2, low: 1.5, high: 2 },
  ];
  const plot = {
    title: 'A & B',
    xLabel: 'x',
    yLabel: 'y',
    panels: [{ lines: [{ name: '</text><script>', points }] }],
  };
  const svg = plotToSvg(plot);
  const texts: string[] = [];
  walkXml(svg, Error, { text: (text) => texts.push(text) });
  expect(texts).toEqual(expect.arrayContaining(['A & B', '</text><script>', '1.0', '2.0', '10']));
  const [, left, top, bottom, right] = /"M(\d+) (\d+)V(\d+)H(\d+)"/.exec(svg)!;
  expect(svg).toContain(`"M${left}.0 ${bottom}.0L${right}.0 ${top}.0"`);
  points[0].y = NaN;
  expect(() => plotToSvg(plot)).toThrow(/finite/);
});

import { styleText } from 'node:util';
import { plainText as plain } from '@ooebp/io';

export { plain };

type Style = 'bold' | 'dim' | 'green' | 'yellow' | 'red';

export function paint(
  style: Style,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const byTerminal = stream.isTTY && TERM !== 'dumb';
  const wanted =
    !NO_COLOR &&
    (FORCE_COLOR === undefined ? byTerminal : !/^(0|false|no|off)$/i.test(FORCE_COLOR));
  return wanted ? styleText(style, text, { validateStream: false }) : text;
}

let statusShown = false;

/** One line on standard error that rewrites itself. Only a terminal gets it. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb' || (text === '' && !statusShown)) {
    return;
  }
  process.stderr.write(`\r\u001b[K${plain(text).slice(0, (process.stderr.columns || 80) - 1)}`);
  statusShown = text !== '';
}

export function showShare(work: string, share: number): void {
  showStatus(`${work}: ${Math.floor(100 * share)}%`);
}

export function print(text: string): void {
  showStatus('');
  process.stdout.write(`${text}\n`);
}

export function warn(label: 'note' | 'error', text: string): void {
  showStatus('');
  process.stderr.write(
    `${paint(label === 'error' ? 'red' : 'yellow', `${label}:`, process.stderr)} ${plain(text)}\n`,
  );
}

const noted = new Set<string>();

/** For a file that is read more than once. */
export function noteOnce(text: string): void {
  if (!noted.has(text)) {
    warn('note', text);
  }
  noted.add(text);
}

/** Columns are set to the left, or to the right where `align` has an `r`. The first row is the header. */
export function tabulate(rows: readonly (readonly string[])[], align: string): string {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const pad = (cell: string, i: number): string =>
    align[i] === 'r' ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
  const [header, ...lines] = rows.map((row) => row.map(pad).join('  ').trimEnd());
  return [paint('bold', header), ...lines].join('\n');
}

// The one rule for comments, which files and streams share.
import { isErrorValue } from './cell.js';

/** As in `# of pieces`, which heads a column. */
const NUMBER_OF = /^# of \p{L}+"?($|[,;|\t])/iu;

/** A trimmed line that starts with `#`, unless it is a heading or a spreadsheet's error such as `#N/A`. */
export function isCommentLine(line: string): boolean {
  return line.startsWith('#') && !NUMBER_OF.test(line) && !isErrorValue(line.split(/[\s,;|]/)[0]);
}

/** While the layout is not known: with a delimiter in it, such a line may be a table's row. */
export function isCommentInAnyLayout(line: string): boolean {
  return isCommentLine(line) && !/[,;|\t]/.test(line);
}

/** `# remark`. Without the space, as in `#7`, it may be data: a table keeps it, and a list notes it. */
export function isPlainlyComment(line: string): boolean {
  return /^#+\s+\S|^#$/.test(line) && !NUMBER_OF.test(line);
}

/** A list's line without the comment at its end, as in `600 # rail`. */
export function withoutRemark(line: string): string {
  const at = line.search(/\s#\s/);
  return at < 0 || line.startsWith('#') ? line : line.slice(0, at).trimEnd();
}

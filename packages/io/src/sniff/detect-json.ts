// Tells JSON from other text without its parser, which is loaded only for JSON.
import { isCommentLine } from '../table/comments.js';

/** JSON has no comments, but exports often start with some. */
export const LEADING_COMMENTS = /^(?:\s*(?:\/\/|#).*\n)*/;

export function isJsonComment(line: string): boolean {
  return line.startsWith('//') || isCommentLine(line);
}

export function detectJson(given: string): 'json' | 'jsonl' | undefined {
  const text = given.replace(LEADING_COMMENTS, '').trimStart();
  // A table's header may begin with a bracket too, as in `[id],size`.
  if (!/^(\{\s*["}']|\{\s*\w+\s*:|\[\s*(["{[\]\d.-]|null|NaN))/.test(text)) {
    return undefined;
  }
  // So may a log's line, as in `[2025-03-02 09:14] 5s`.
  if (/^\[(\d+[-:/]\d|[^[\]{}"\n]*\] +[^\s,\]/#])/.test(text)) {
    return undefined;
  }
  const end = text.indexOf('\n');
  const endsValue = end >= 0 && /[}\]]$/.test(text.slice(0, end).trimEnd());
  return endsValue && /^\s*([{[#]|\/\/)/.test(text.slice(end, end + 1000)) ? 'jsonl' : 'json';
}

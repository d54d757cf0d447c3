import { type Exact, readExact, SizeList } from '@ooebp/core/internal';
import { checkLimit, LIMITS } from '../limits.js';
import type { ReadOptions } from '../problem.js';
import { POWERS_OF_TEN } from '../quantity/number-text.js';
import { isCommentLine } from '../table/comments.js';
import { doubtOnPoints } from '../table/decimal-mark.js';
import { SAMPLE_ROWS } from '../table/table.js';
import type { Draft } from '../table/draft.js';
import { commentsIn, Lines } from './lines.js';

const [NEWLINE, POINT, ZERO] = [10, 46, 48];

function lineOfItem(text: string, index: number): string {
  const lines = new Lines(text);
  for (let i = 0; i <= index; i++) {
    lines.next();
  }
  return lines.place();
}

/** Nothing for an empty line or a comment, and a reason for one that holds no plain size. */
function readLine(given: string): Exact | string | undefined {
  const line = given.trim();
  return line === '' || isCommentLine(line) ? undefined : readExact(line);
}

/** One plain size a line, at tens of millions of lines a second. Returns nothing for any other text. */
export function readPlainList(text: string, options: ReadOptions): Draft | undefined {
  const sizes = new SizeList();
  for (let start = 0, at = 0; start < text.length; start = ++at) {
    let digits = 0;
    let pointAt = -1;
    for (; at < text.length; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >= 0 && digit <= 9) {
        digits = digits * 10 + digit;
      } else if (digit === POINT - ZERO && pointAt < 0) {
        pointAt = at;
      } else {
        break;
      }
    }
    const digitCount = at - start - (pointAt >= 0 ? 1 : 0);
    if (
      digitCount > 0 &&
      digitCount <= 15 &&
      (at === text.length || text.charCodeAt(at) === NEWLINE)
    ) {
      // Both are exact, so their quotient is the double nearest to the decimal.
      sizes.push(pointAt < 0 ? digits : digits / POWERS_OF_TEN[at - pointAt - 1]);
    } else {
      at = (text.indexOf('\n', at) + 1 || text.length + 1) - 1;
      const size = readLine(text.slice(start, at));
      if (typeof size === 'string') {
        return undefined;
      }
      if (size !== undefined) {
        sizes.push(size);
      }
    }
    if (sizes.length > LIMITS.items) {
      checkLimit(sizes.length, LIMITS.items, 'items');
    }
  }
  const doubt = options.decimal
    ? undefined
    : doubtOnPoints(new Lines(text).take(SAMPLE_ROWS).flat(), (index) => lineOfItem(text, index));
  if (doubt) {
    throw doubt;
  }
  return {
    sizes,
    placeOf: (index) => lineOfItem(text, index),
    reading: { format: 'list', notes: commentsIn(text).notes },
  };
}

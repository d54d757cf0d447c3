// A line as people jot it down, such as `2. rail: 4 x 600mm (oak)`, taken apart into its numbers and its name.
import { isQuantity, writtenOf } from './cell.js';
import { PIECES } from './counts.js';
import { clockOf, secondsBetween } from './span.js';

export interface Measure {
  readonly text: string;
  /** As in `length=940`. */
  readonly label?: string;
}

export interface Phrase {
  /** Those that a sign or a word marks as counts. */
  readonly counts: readonly string[];
  /** The two sides of `4 x 600`, if neither has a unit. Their spelling may tell the count. */
  readonly pair?: { readonly sides: readonly [string, string]; readonly countSide?: number };
  /** Whether the first count stands after the first measure. */
  readonly isCountLast: boolean;
  /** The numbers with a unit or a label. */
  readonly measures: readonly Measure[];
  /** The other numbers. Beside a measure, they stay in the name too. */
  readonly numbers: readonly string[];
  /** Whether the line starts with a number such as `3.`, which no other number then is. */
  readonly isNumbered?: boolean;
  /** Those of them that may be a column: at the line's start, before its measures, after them, and at its end. */
  readonly placed: readonly (string | undefined)[];
  /** The 4 in `4 - stud @ 29"`, which counts unless it numbers the lines. */
  readonly lead?: string;
  readonly name: string;
}

interface Found extends Measure {
  readonly start: number;
  readonly end: number;
}

/** Longer lines are no jottings, which spares the patterns a long search. */
const LONGEST_LINE = 300;
/** Enough for `1 h 30 min 15 s`. */
const LONGEST_QUANTITY = 30;
/** Timber goes by such numbers, as in `2 x 4`. */
const LARGEST_SECTION = 12;

const ORDINAL = /^(?:[-*•+] +(?:\[[ x]\] +)?)?(?:#\d+[.:]? +|\d+[.)] +(?![x×] ))?/;
const TIME = String.raw`\d\d?:\d\d(?::\d\d(?:\.\d+)?)?`;
const HALF_DAY = String.raw`\d\d?(?::\d\d){0,2} ?[ap]m\b`;
const SPAN = new RegExp(
  String.raw`(?<![\d:-])(${HALF_DAY}|${TIME}) ?(?:[-–—]|to|bis) ?(${HALF_DAY}|${TIME})(?![\d:])`,
  'i',
);
const DATE = String.raw`\d{4}[-/]\d\d[-/]\d\d|\d\d?[./]\d\d?[./]\d{2,4}|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec) +\d\d?(?= +\d\d:)`;
const MOMENT = new RegExp(
  String.raw`(?<![\w.])(?:(?:${DATE})(?:(?:T| +)${TIME}(?: ?[ap]m)?(?: ?(?:Z|UTC|GMT|[-+]\d\d:?\d\d))?)?|${HALF_DAY}|1\d{9}(?:\d{3})?(?= ))(?!\w)`,
  'gi',
);
/** `2x4` or `40x40`, which names a section if a measure stands elsewhere. */
const SECTION = /(?<=^|[\s(])\d+[x×]\d+(?=$|[\s),:])/g;
const NUMBER_START = /(?<=^|[\s([=@×*~]|\D:|(?:[\d\s("']|^|\d ?[a-z]{1,2})x)[$€£]?\.?\d/gi;
const NUMBER_END = /(?<=[^\s-])(?=[\s)\]]|[,:;](?:\s|$)|[x×*@] ?[\d.$€£]|[x×](?:\s|\)|$)|$)/gi;
const SIGN = /^( *)([x×*@])( *)$/i;
/** After a sign, `1 200 mm` is one size. */
const GROUPED = /^\d{1,3}( \d{3})+ ?\p{L}/u;
const LABEL = /(\p{L}+) ?= ?$/u;
/** Before these, `10x` is a factor. */
const MAGNIFIED = /^ *(zoom|lens|optical|scope|magnif|speed)/i;
const MARK_BEFORE = /(?:(?<=^|[\s(])[x×] ?|\b(?:qty|quantity|count)[.:=]? ?)$/i;
const MARK_AFTER = new RegExp(
  String.raw`^ ?(?:[x×]|${PIECES}(?: +(?:of|[x×@à]))?)(?=$|[\s),:])`,
  'iu',
);

const isWhole = ({ text }: Measure): boolean => /^\d+$/.test(text);
const hasUnit = ({ text }: Measure): boolean => writtenOf(text)?.unit !== undefined;
const blank = (text: string): string => '\0'.repeat(text.length);

/** Among words, digits after digits are another number, and not thousands. */
export function hasTwoNumbers(text: string): boolean {
  return /\d \d(?!\d*\/)/.test(text);
}

/** Each is as long as it can be. One with a minus is none, and so its line is refused. */
function quantitiesIn(line: string): Found[] {
  const found: Found[] = [];
  for (const { index: start } of line.matchAll(NUMBER_START)) {
    if (start < (found.at(-1)?.end ?? 0)) {
      continue;
    }
    const mayGroup = /[x×*@] *$/.test(line.slice(0, start));
    const text = [...line.slice(start).matchAll(NUMBER_END)]
      .filter(({ index }) => index <= LONGEST_QUANTITY)
      .map(({ index }) => line.slice(start, start + index))
      .findLast(
        (each) => isQuantity(each) && (!hasTwoNumbers(each) || (mayGroup && GROUPED.test(each))),
      );
    if (text !== undefined) {
      found.push({
        text,
        start,
        end: start + text.length,
        label: LABEL.exec(line.slice(0, start))?.[1],
      });
    }
  }
  return found;
}

/** The count comes before `@`. In `4x 600` and `600 x4`, the sign sticks to it. */
function countSideBy([, spaceBefore, sign, spaceAfter]: RegExpExecArray): number | undefined {
  if (sign === '@' || (!spaceBefore && spaceAfter)) {
    return 0;
  }
  return spaceBefore && !spaceAfter ? 1 : undefined;
}

function baseValueOf({ text }: Measure): number {
  const written = writtenOf(text);
  return Number(written?.point ?? written?.comma) * Number(written?.unit?.factor ?? 1);
}

/** Takes one line apart. `rest` is what no number has claimed yet, with each character in its place. */
class PhraseParser {
  private rest: string;
  private found: Found[];
  private readonly counts: Found[] = [];
  private readonly measures: Found[] = [];
  private pair: Phrase['pair'];
  /** Whether the count stands right beside its size, and not in brackets or after `qty`. */
  private isJoined = true;

  constructor(line: string) {
    const span = SPAN.exec(line);
    this.rest = line.replace(SPAN, blank).replace(MOMENT, blank);
    const withoutSections = quantitiesIn(this.rest.replace(SECTION, blank));
    this.found = withoutSections.some(hasUnit) ? withoutSections : quantitiesIn(this.rest);
    this.dropProduct();
    const time = span && secondsBetween(span[1], span[2]);
    // A log may state a span's length beside it.
    if (
      typeof time === 'number' &&
      !this.found.some((each) => hasUnit(each) && baseValueOf(each) === time)
    ) {
      this.measures.push({ text: clockOf(time), start: 0, end: 0 });
    }
  }

  parse(): Phrase {
    this.takeChains();
    this.takeMarkedCounts();
    const isSized = this.pair !== undefined || this.measures.length > 0;
    for (const each of this.found.filter(
      (one) => (hasUnit(one) || one.label) && !(isSized && this.isInRemark(one)),
    )) {
      this.claim(each, each.start - (LABEL.exec(this.rest.slice(0, each.start))?.[0].length ?? 0));
      this.measures.push(each);
    }
    const numbers = this.found.filter((each) => !hasUnit(each));
    const [first] = numbers;
    const isLead =
      first?.start === 0 && isWhole(first) && this.rest.includes('@') && this.measures.length > 0;
    if (isLead || (this.measures.length === 0 && !this.pair && numbers.length === 1)) {
      this.claim(first);
    }
    return {
      counts: this.counts.map(({ text }) => text),
      pair: this.pair,
      isCountLast: this.counts[0]?.start > (this.measures[0] ?? first)?.start && this.isJoined,
      measures: this.measures.sort((a, b) => a.start - b.start),
      numbers: numbers.map(({ text }) => text),
      placed: this.placed(numbers),
      lead: isLead ? first.text : undefined,
      name: this.rest
        .replace(/[([][\0\s,]*[)\]]|\0+/g, ' ')
        .replace(/(\s+@)?\s+/g, ' ')
        .replace(/^[\s,:=@#–—-]+|[\s,:=@#–—-]+$/g, ''),
    };
  }

  private claim(found: Found, start: number = found.start, end: number = found.end): void {
    this.found = this.found.filter((each) => each !== found);
    this.rest =
      this.rest.slice(0, start) + blank(this.rest.slice(start, end)) + this.rest.slice(end);
  }

  private signBetween(a: Found, b: Found | undefined): RegExpExecArray | null {
    return b ? SIGN.exec(this.rest.slice(a.end, b.start)) : null;
  }

  private placed(numbers: readonly Found[]): Phrase['placed'] {
    const { rest, measures } = this;
    const isGap = (from: number, to: number): boolean =>
      from <= to && !/[\p{L}\d]/u.test(rest.slice(from, to));
    const first = numbers.find(({ start }) => isGap(0, start));
    const last = numbers.find(({ end }) => isGap(end, rest.length));
    const inner = numbers.filter((each) => each !== first && each !== last);
    const before = inner.find(({ end }) => isGap(end, measures[0]?.start));
    const after = inner.find(({ start }) => isGap(measures[measures.length - 1]?.end, start));
    const isLastBefore = last !== undefined && last.end < measures[0]?.start;
    return [
      first,
      isLastBefore && last !== first ? last : before,
      after,
      isLastBefore ? undefined : last,
    ].map((each) => each?.text);
  }

  /** As the 18mm in `4 x 600mm (18mm ply)`. */
  private isInRemark({ start, end }: Found): boolean {
    const before = /\(([^()]*)$/.exec(this.rest.slice(0, start));
    return before !== null && /\p{L}{2}/u.test(before[1] + this.rest.slice(end).split(')')[0]);
  }

  /** `3 × 610mm = 1,830mm` says nothing more than its left side. */
  private dropProduct(): void {
    const [a, b, total] = this.found.slice(-3);
    if (!total || !this.signBetween(a, b) || this.rest.slice(b.end, total.start).trim() !== '=') {
      return;
    }
    if (Math.abs((baseValueOf(a) * baseValueOf(b)) / baseValueOf(total) - 1) < 1e-9) {
      this.claim(total, b.end);
    }
  }

  /** Numbers that signs join, as in `4 x 600` or `600mm x 40mm`. */
  private takeChains(): void {
    const chains: Found[][] = [];
    for (const [k, each] of this.found.entries()) {
      const isLinked = k > 0 && this.signBetween(this.found[k - 1], each);
      chains[isLinked ? chains.length - 1 : chains.push([]) - 1].push(each);
    }
    for (const chain of chains.filter(({ length }) => length > 1)) {
      const [first, second] = chain;
      const sign = this.signBetween(first, second) as RegExpExecArray;
      const bare = chain.filter((each) => !hasUnit(each));
      const wholes = bare.filter(isWhole);
      const isPair = chain.length === 2 && bare.length === 2;
      const isSection =
        isPair &&
        chain.every(({ text }) => Number(text) <= LARGEST_SECTION) &&
        this.found.some(hasUnit);
      const hasLead =
        sign[2] === '@' &&
        this.found[0] !== first &&
        this.found[0]?.start === 0 &&
        isWhole(this.found[0]);
      // `0x10` is a code.
      if (isSection || hasLead || first.text === '0' || (isPair && this.pair)) {
        continue;
      }
      const isEnd = wholes[0] === first || wholes[0] === chain.at(-1);
      // Beside another measure, the 2020 of `4x 2020 extrusion 370mm` is only one more.
      const hasOther = isPair && this.found.some((each) => hasUnit(each) && !this.isInRemark(each));
      const startsWithCount =
        isWhole(first) &&
        ((sign[2] === '@' && chain.length > 2) ||
          (hasOther && Number(first.text) < Number(second.text)));
      const count = startsWithCount
        ? first
        : wholes.length === 1 && isEnd && (bare.length === 1 || isPair)
          ? wholes[0]
          : undefined;
      if (count) {
        this.counts.push(count);
      }
      if (isPair && wholes.length === 2 && !count) {
        this.pair = { sides: [first.text, second.text], countSide: countSideBy(sign) };
      } else {
        // In `45 x 45 x 720mm`, all have the last one's unit.
        const unit = /[^\d]*$/.exec(chain[chain.length - 1].text)?.[0] ?? '';
        this.measures.push(
          ...chain
            .filter((each) => each !== count)
            .map((each) => (hasUnit(each) ? each : { ...each, text: each.text + unit })),
        );
      }
      chain.forEach((each) => this.claim(each, first.start));
    }
  }

  /** `x4`, `4x`, `qty 4` and `4 pcs`. Before the size, as in `eggs (12 pcs) 600`, pieces in brackets are part of the name. */
  private takeMarkedCounts(): void {
    for (const each of this.found.filter(isWhole)) {
      const [left, right] = [this.rest.slice(0, each.start), this.rest.slice(each.end)];
      const before = /^(64|86)$/.test(each.text) && /x$/.test(left) ? null : MARK_BEFORE.exec(left);
      const after = MARK_AFTER.exec(right);
      const isPack =
        /\($/.test(left) && /^ ?[^\sx×]/.test(right) && !before && each !== this.found.at(-1);
      const isSection = this.signBetween(each, this.found[this.found.indexOf(each) + 1]);
      const isFactor = after && (isSection || MAGNIFIED.test(right.slice(after[0].length)));
      // The 4 of the section `2 x 4` is no count.
      if (before ? !/\d [x×] $/.test(left) : after && !isPack && !isFactor) {
        this.counts.push(each);
        this.isJoined &&= !/\(|qty/i.test(left.slice(-6));
        this.claim(each, before?.index, each.end + (after?.[0].length ?? 0));
      }
    }
  }
}

const NO_PHRASE: Phrase = {
  counts: [],
  isCountLast: false,
  measures: [],
  numbers: [],
  placed: [],
  name: '',
};

export function phraseOf(given: string): Phrase {
  const line = given
    .trim()
    .replace(/\*\*|`/g, '')
    .replace(ORDINAL, '')
    .replaceAll('\u00a0', ' ');
  return line.length > LONGEST_LINE || !/\d/.test(line)
    ? { ...NO_PHRASE, name: line }
    : { ...new PhraseParser(line).parse(), isNumbered: /^\s*\d+[.)] /.test(given) };
}

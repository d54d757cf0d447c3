// One stored result against its problem, and the verdict in words.
import {
  compareSizes,
  formatSize,
  quote,
  type SplitVerdict,
  type Variant,
  type Verdict,
  verify,
  verifySplit,
} from '@ooebp/core';
import {
  counted,
  describeViolation,
  type Problem,
  restated,
  shortened,
  showSize,
  type StoredCompactResult,
  type StoredResult,
  type StoredSplit,
} from '@ooebp/io';
import { type Stored, unitOf } from './instance-reader.js';
import { paint, plain } from './terminal.js';

export interface JudgeFlags {
  readonly variant?: Variant;
  readonly strict?: boolean;
}

export interface Judgement {
  readonly verdict: Verdict | SplitVerdict;
  readonly text: string;
}

/** A sum of fractions may have thousands. */
const MOST_DIGITS_SHOWN = 60;

type Rejection = Verdict & { readonly valid: false };

function reject(message: string): Rejection {
  return { valid: false, violation: { kind: 'assignment', message } };
}

function unconfirmed(claimed: number | string, checked: number | string): Rejection {
  const message = `the packing is valid, but its lower bound ${claimed} rests on a search tree that the result leaves out, and only ${checked} is confirmed`;
  return { valid: false, violation: { kind: 'bound', message } };
}

function rejected(verdict: Rejection, message: string = verdict.violation.message): Judgement {
  return { verdict, text: `${paint('red', 'Rejected')}: ${plain(message)}.` };
}

/** A result in another unit than the file's was checked in its own, and is spoken of in that. */
function sharesUnit(problem: Problem, result: Stored): boolean {
  return restated(problem, unitOf(result)) === problem.instance;
}

function judgePacking(
  problem: Problem,
  result: StoredResult | StoredCompactResult,
  flags: JudgeFlags,
): Verdict {
  // A change of unit changes no packing, so even --strict allows it.
  const instance = restated(problem, unitOf(result));
  if (result.capacity !== undefined && compareSizes(result.capacity, instance.capacity) !== 0) {
    return reject(
      `the result is for the capacity ${quote(result.capacity)}, not ${formatSize(instance.capacity)}; see --capacity`,
    );
  }
  const claimed = result.variant ?? 'ordered';
  const wanted = flags.variant ?? (flags.strict ? 'ordered' : claimed);
  if (wanted !== claimed) {
    return reject(`the result is for the variant ${claimed}, not ${wanted}`);
  }
  const verdict = verify(instance, result);
  const { lowerBound = 0 } = result;
  if (!flags.strict || !verdict.valid || verdict.checkedBound >= lowerBound) {
    return verdict;
  }
  return unconfirmed(lowerBound, verdict.checkedBound);
}

function describePacking(
  verdict: Verdict & { valid: true },
  { lowerBound = 0, variant = 'ordered' }: StoredResult | StoredCompactResult,
): string {
  const { binCount, checkedBound } = verdict;
  const packing = `${paint('green', 'Valid')}: ${counted(binCount, 'bin')}${variant === 'ordered' ? '' : ` in the variant ${variant}`}.`;
  if (checkedBound < lowerBound) {
    return `${packing} The lower bound ${lowerBound} rests on a search tree that the result leaves out; ${checkedBound} is confirmed.`;
  }
  if (lowerBound === 0) {
    return packing;
  }
  return `${packing} The lower bound ${lowerBound} is confirmed${lowerBound === binCount ? ', so the packing is optimal' : ''}.`;
}

function judgeSplit(problem: Problem, split: StoredSplit, { strict }: JudgeFlags): Judgement {
  const { bins } = problem.reading;
  if (bins === undefined) {
    return rejected(
      reject('the result is a split, and with --strict, --bins must say over how many bins'),
    );
  }
  const unit = unitOf(split);
  const verdict = verifySplit(restated(problem, unit), split, { bins });
  const isInOwnUnit = sharesUnit(problem, split);
  if (!verdict.valid) {
    return rejected(
      verdict,
      isInOwnUnit ? describeViolation(problem, verdict.violation, true) : undefined,
    );
  }
  const claimed = formatSize(split.lowerBound ?? 0);
  const [largest, bound, checked] = [verdict.largestLoad, claimed, verdict.checkedBound].map(
    (load) =>
      plain(
        isInOwnUnit
          ? showSize(problem, load)
          : `${shortened(load, MOST_DIGITS_SHOWN)} ${unit ?? ''}`.trim(),
      ),
  );
  const isConfirmed = compareSizes(verdict.checkedBound, claimed) >= 0;
  if (strict && !isConfirmed) {
    return rejected(unconfirmed(bound, checked));
  }
  const finding = isConfirmed
    ? `is confirmed${verdict.largestLoad === verdict.checkedBound ? ', so the split is optimal' : ''}`
    : `rests on a search tree that the result leaves out; ${checked} is confirmed`;
  const text = `${paint('green', 'Valid')}: ${counted(bins, 'bin')}, with a largest load of ${largest}. The lower bound ${bound} ${finding}.`;
  return { verdict, text };
}

export function judge(problem: Problem, result: Stored, flags: JudgeFlags): Judgement {
  const { itemCount } = problem.instance;
  if (result.itemCount !== undefined && result.itemCount !== itemCount) {
    return rejected(
      reject(`the result is for ${quote(result.itemCount)} items, but the file has ${itemCount}`),
    );
  }
  if (result.format === 'ooebp-split/1') {
    return judgeSplit(problem, result, flags);
  }
  if (problem.reading.bins !== undefined) {
    return rejected(reject('the result is a packing, but --bins asks for a split'));
  }
  const verdict = judgePacking(problem, result, flags);
  if (verdict.valid) {
    return { verdict, text: describePacking(verdict, result) };
  }
  return rejected(
    verdict,
    sharesUnit(problem, result) ? describeViolation(problem, verdict.violation) : undefined,
  );
}

// JUnit has no rule for numbers, and some runners write theirs by the machine's locale.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { either } from '../doubt.js';
import type { ReadOptions } from '../problem.js';
import type { Log } from '../table/log.js';
import { longest, placeOf } from './run.js';

type Mark = NonNullable<ReadOptions['decimal']>;

const SPELLINGS = {
  point: /^((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)(e[-+]?\d{1,3})?$/i,
  comma: /^(\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d+)?(e[-+]?\d{1,3})?$/i,
};

/** Nearly all times are like this, and have but one reading. */
const PLAIN = /^\d{1,9}\.\d{4,}$|^0\.\d+$/;
const LONE_MARK = /^\d{1,3}[.,]\d{3}$/;

function numberOf(time: string, mark: Mark): number | undefined {
  if (!SPELLINGS[mark].test(time)) {
    return undefined;
  }
  const plain =
    mark === 'point' ? time.replaceAll(',', '') : time.replaceAll('.', '').replace(',', '.');
  return Number(plain) < Infinity ? Number(plain) : undefined;
}

/** The marks that some time can only be read with. */
function marksIn(times: readonly string[]): Mark[] {
  const needs = (mark: Mark, other: Mark): boolean =>
    times.some((time) => SPELLINGS[mark].test(time) && !SPELLINGS[other].test(time));
  return [
    ...(needs('point', 'comma') ? ['point' as const] : []),
    ...(needs('comma', 'point') ? ['comma' as const] : []),
  ];
}

/** Maven Surefire writes `1,234` for 1234 seconds, and a runner in German writes it for a little over one. */
export class TimeReader {
  private readonly mark: Mark | undefined;
  /** If only the suites tell the mark, it must not make a test outlast them all. */
  private readonly most: number;
  private readonly log: Log;

  /** The tests' times settle the decimal mark, or else the suites'. */
  constructor(
    ofTests: readonly string[],
    ofSuites: readonly string[],
    given: Mark | undefined,
    log: Log,
  ) {
    const hasComma = [ofTests, ofSuites].some((times) => times.some((time) => time.includes(',')));
    const byTests = hasComma ? marksIn(ofTests) : ['point' as const];
    const marks = byTests.length > 0 ? byTests : marksIn(ofSuites);
    this.mark = given ?? (marks.length === 1 ? marks[0] : undefined);
    this.most =
      given || byTests.length > 0
        ? Infinity
        : longest(ofSuites.map((time) => numberOf(time, this.mark ?? 'point') ?? 0));
    this.log = log;
  }

  /** A suite's time only refines those of its tests, so one that is not clear is passed over. */
  ofSuite(time: string): number | undefined {
    const readings = this.readingsOf(time);
    // Some writers spell suites and tests differently, so a lone mark between thousands is not trusted.
    const hasThousands = LONE_MARK.test(time) && readings[0] >= 1000;
    return readings.length === 1 && !hasThousands ? readings[0] : undefined;
  }

  ofTest(time: string, name: string): number {
    const readings = this.readingsOf(time);
    if (readings.length === 1) {
      return readings[0];
    }
    const place = placeOf(name);
    if (readings.length === 0) {
      throw new FormatError(`the time ${quote(time)} is not a number of seconds`, { place });
    }
    throw new FormatError(`the time ${quote(time)} may be ${readings.join(' or ')} seconds`, {
      place,
      remedy: either('decimal', ['point', 'comma']),
    });
  }

  private readingsOf(time: string): number[] {
    if (PLAIN.test(time)) {
      return [Number(time)];
    }
    const [point, comma] = [numberOf(time, 'point'), numberOf(time, 'comma')];
    if (point === undefined || comma === undefined || point === comma) {
      return [point ?? comma ?? []].flat();
    }
    this.log.applied.add('decimal');
    const settled = this.mark && { point, comma }[this.mark];
    return settled !== undefined && settled <= this.most ? [settled] : [point, comma];
  }
}

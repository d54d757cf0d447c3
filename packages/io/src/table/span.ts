// The time between two times of day, or between two moments.
import { type DateOrder, instantOf } from './dates.js';

const [HALF_DAY, DAY] = [43_200, 86_400];

/** `9am` has no minutes. */
const withMinutes = (text: string): string =>
  text.trim().replace(/(?<![:\d])(\d\d?)(?= ?[ap]m$)/i, '$1:00');

export function isMoment(text: string): boolean {
  const time = withMinutes(text);
  return time.includes(':') && (instantOf(time, 'dmy') ?? instantOf(time, 'mdy')) !== undefined;
}

/** In seconds, or else why it cannot be told. An end before its start is on the next day. */
export function secondsBetween(
  start: string,
  end: string,
  order?: DateOrder,
): number | 'dates' | 'clock' | 'no time' {
  const spans = (order ? [order] : (['dmy', 'mdy'] as const)).flatMap((each) => {
    const [from, to] = [start, end].map((text) =>
      isMoment(text) ? instantOf(withMinutes(text), each) : undefined,
    );
    const isAlike =
      from !== undefined && to !== undefined && Math.abs(from) <= DAY === Math.abs(to) <= DAY;
    return isAlike && (to >= from || from <= DAY) ? [{ from, span: to - from }] : [];
  });
  if (spans.length === 0) {
    return 'no time';
  }
  const [{ from, span }] = spans;
  if (spans.some((other) => other.span !== span)) {
    return 'dates';
  }
  // From 9:00 to 5:00 is more likely eight hours than twenty.
  const mayBeHalfDays = from < HALF_DAY + 3600 && !/[ap]m/i.test(start + end);
  if (span < 0 && mayBeHalfDays) {
    return 'clock';
  }
  return span < 0 ? span + DAY : span;
}

/** Such as `2:30:00`. */
export function clockOf(seconds: number): string {
  const milliseconds = Math.round(seconds * 1000);
  const rest = new Date(milliseconds)
    .toISOString()
    .slice(13, 23)
    .replace(/\.000$/, '');
  return `${Math.floor(milliseconds / 3_600_000)}${rest}`;
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const TIME =
  /(?:^|T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +/i;

export type DateOrder = 'dmy' | 'mdy';

function calendarParts(text: string, order: DateOrder): string[] | undefined {
  const compact = /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (compact) {
    return compact.slice(1);
  }
  const parts = text
    .replace(/(\d)(st|nd|rd|th)\b/i, '$1')
    .split(/[-/., ]+/)
    .filter((part) => part !== '');
  if (parts.length !== 3) {
    return undefined;
  }
  const named = parts.findIndex((part) => /^[a-z]{3,9}$/i.test(part));
  if (named >= 0) {
    parts[named] = String(MONTHS.indexOf(parts[named].slice(0, 3).toLowerCase()) + 1);
  }
  if (!parts.every((part) => /^\d{1,4}$/.test(part))) {
    return undefined;
  }
  if (parts[0].length === 4) {
    return parts;
  }
  if (parts[2].length % 2 === 1) {
    return undefined;
  }
  const year = parts[2].length === 4 ? parts[2] : `${Number(parts[2]) < 69 ? 20 : 19}${parts[2]}`;
  return named === 0 || (named < 0 && order === 'mdy')
    ? [year, parts[0], parts[1]]
    : [year, parts[1], parts[0]];
}

function dayOf(text: string, order: DateOrder): number | undefined {
  const [year, month, day] = calendarParts(text.replace(WEEKDAY, ''), order)?.map(Number) ?? [];
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day
    ? date.getTime() / 1000
    : undefined;
}

/** Seconds on a common scale for a date, a time of day, or both. A time without a zone counts as UTC. */
export function instantOf(given: string, order: DateOrder): number | undefined {
  const text = given.trim().replace(/\s/g, ' ');
  if (text.length > 60) {
    return undefined;
  }
  const time = TIME.exec(text);
  if (!time) {
    return dayOf(text, order);
  }
  const [, hours, minutes, seconds = '0', half, sign, zoneHours = 0, zoneMinutes = 0] = time;
  if (Number(minutes) > 59 || Number(hours) > (half ? 12 : 99)) {
    return undefined;
  }
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  const zone = (sign === '-' ? -1 : 1) * (60 * Number(zoneHours) + Number(zoneMinutes));
  const day = time.index === 0 ? 0 : dayOf(text.slice(0, time.index), order);
  return day === undefined
    ? undefined
    : day + 3600 * hour + 60 * (Number(minutes) - zone) + Number(seconds.replace(',', '.'));
}

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'pl'];

/** From 0 for Monday, if all are weekdays of one language, in full or cut to two letters or more. */
export function weekdaysOf(texts: readonly string[]): number[] | undefined {
  for (const language of LANGUAGES) {
    const format = new Intl.DateTimeFormat(language, { weekday: 'long', timeZone: 'UTC' });
    // 2024 began on a Monday.
    const names = Array.from({ length: 7 }, (_, day) =>
      format.format(Date.UTC(2024, 0, day + 1)).toLowerCase(),
    );
    const dayOf = (text: string): number => {
      const start = text.toLowerCase().replace(/\.$/, '');
      return start.length < 2 ? -1 : names.findIndex((name) => name.startsWith(start));
    };
    if (texts.every((text) => dayOf(text) >= 0)) {
      return texts.map(dayOf);
    }
  }
  return undefined;
}

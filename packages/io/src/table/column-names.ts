import { HOUR, MINUTE, type Unit, unitNamed } from '../quantity/units.js';

/** A header without case, unit or punctuation: `Size (kg)` and `SIZE_KG` both start with `size`. */
export function wordsOf(header: string): string[] {
  return header
    .slice(0, 200)
    .normalize()
    .replace(/(?<=\S.*)(\([^)]*\)|\[[^\]]*\])/g, ' ')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}#]+/u)
    .filter((word) => word !== '');
}

const MEASURES =
  'size|weight|fare|amount|duration|length|cost|price|value|load|bytes|minutes|volume';
/** These name a measure only as a header's last word. */
const LAST_WORDS =
  'hour|hr|second|mass|charge|debit|token|elapsed|runtime|effort|estimate|spent|worked|gewicht|dauer|betrag|poids|durée|peso|duración|durata';

const LENGTHS = 'length|länge|longueur|longitud|largo|lunghezza|comprimento|lengte|längd|długość';
const COUNTS = [
  '(pcs|pieces|qty|quantity)( (required|needed|pcs))?',
  '(total )?(no|nr|num|number|#) (of )?(bars|pieces|pcs|parts|copies|cuts|boards|lengths|posts|rails|beams|studs|planks|pipes|tubes|rods|rolls)',
  'nos|total (no|nr|number|qty|quantity|pcs|pieces)|counts|quantities',
  'anzahl|anz|menge|stück|stückzahl|stk',
  'quantit[ée]|qt[ée]|nombre|nb',
  'cantidad|cant|piezas|unidades|uds',
  'quantit[àa]|qt[àa]|pezzi|quantidade|qtde?|peças',
  'aantal|stuks|antal|antall|kpl|määrä|ilość|sztuk|szt|počet|ks|darab|количество|кол во|шт',
  'adet|db|buc|cantitate|kom|jumlah|số lượng|本数|数量|個数|个数|件数|수량',
  'how many|req d|cartons|rolls|colli|per (assy|assembly|unit|set)',
].join('|');

const ROLES = {
  size: /^(item )?sizes?( |$)/,
  /** These find a header row, but never settle between two columns of numbers. */
  measure: new RegExp(`\\b(${MEASURES})s?\\b`),
  /** Unlike `Cost centre`, such a column is a measure whatever its cells hold. */
  surelyMeasure: new RegExp(`(^| )(${MEASURES}|${LAST_WORDS}|${LENGTHS})s?$`),
  rate: /\b(rate|wage|per|satz)\b/,
  count: /^(count|quantity|qty|copies|demand)$/,
  countIfWhole: new RegExp(`^(${COUNTS})$`),
  length: new RegExp(`(^| )(${LENGTHS})$`),
  total: /(^| )(total|subtotal|sum|gesamt\S*|summe|totale|totaal)( |$)/,
  countLike: /\b(counts?|quantity|quantities|qty|copies|pcs|pieces|anzahl|menge|times)\b/,
  countOrLabel: /^(#|n|no|nr|num|number)( (of|off|required|needed)\b.*)?$/,
  /** Elsewhere these are sums of money, or whatever else is counted. */
  countBesideLength:
    /^(amount|amt|need|needed|required|req|reqd|ordered|(qty|quantity) \w+|(no|nr|num|number|#) of \w+)$/,
  /** Whatever else a cut list says in small whole numbers. */
  attribute:
    /(^| )(width|height|depth|thick(ness)?|dia(meter)?|ø|gauge|grade|class|type|angle\d?|priority|prio|rank|level|floor|room|shelf|zone|area|group|batch|lot|stage|phase|step|week|day|month|shift|line|machine|station|job|order|sheet|rev|revision|version|status|mark|shape|holes|cuts?|material|profile|colou?r|category|breite|höhe|dicke|stärke|largeur|épaisseur|ancho|espesor|[twhdb])$/,
  pause: /(^| )(break|pause|lunch|rest)s?( |$)/,
  section: /^(width|height|depth|thickness|diameter|dia|length \d)$/,
  start: /^((start|started|begin|beginn|anfang|début|inicio)( \w+)?|from|von|\w+ (start|in)|in)$/,
  end: /^((end|ended|stop|stopped|finish|finished|ende|fin)( \w+)?|to|until|bis|\w+ (end|out)|out)$/,
  debit: /debit|withdraw|(paid|money) out|outflow|spent|soll/,
  unit: /^(units?|uom|currency)$/,
  unitInOtherLanguage: /^(einheit|unité|unidad|unidade|unità|eenheid|enhet|jednostka)$/,
  /** A point in time, and not a length of it. */
  moment:
    /\b(start|end|begin|finish|from|to|at|date|datetime|timestamp|ts|epoch|created|updated|modified|due|arrival|departure|clock)(ed|s)?\b|^(time )?(in|out)$/,
  /** No item is called this. */
  heading: /^(name|item|label|id|capacity)$/,
  name: /\b(name|label|title|item|job|description)\b/,
  /** Numbers that are surely no sizes. */
  label:
    /^(#|id|no|nr|index|position|pos|order|priority|seq|sequence|row|line|items?|name|label|bins?|year|date|timestamp|capacity)$|\b(id|no|nr|number|code)$/,
};

export function hasRole(header: string, role: keyof typeof ROLES): boolean {
  return ROLES[role].test(wordsOf(header).join(' '));
}

/** Units that are also words, and the measures after which they are units. */
const UNIT_AFTER = new Map(
  Object.entries({
    in: /length|width|height|depth|size/,
    min: /time|duration|length|elapsed|wait|effort|estimate| in$/,
    us: /time|duration|latency|elapsed/,
  }),
);

function unitOfWord(word: string): Unit | undefined {
  if (/^h+:mm?(:ss?)?$/i.test(word)) {
    return HOUR;
  }
  if (/^mm?:ss?$/i.test(word)) {
    return MINUTE;
  }
  return unitNamed(word) ?? (word.length > 1 ? unitNamed(word.toUpperCase()) : undefined);
}

/** The unit in `Weight (kg)`, `duration_ms`, `sizeMiB` or `Hours worked`. */
export function unitInHeader(header: string): Unit | undefined {
  const text = header.slice(0, 200).replace(/^.*\.(?=\p{L}{2})/u, '');
  // A rate has no unit of ours, and a multiple such as `1000 t` is none.
  if (/\b(per|thousands?|millions?)\b|\/\s*\p{L}|\d{2}/iu.test(text)) {
    return undefined;
  }
  const bracketed = /[([]\s*(?:in )?([^()[\]]+?)\s*[)\]]/.exec(text)?.[1];
  const inBrackets = bracketed === undefined ? undefined : unitOfWord(bracketed);
  if (inBrackets) {
    return inBrackets;
  }
  const words = text
    .replace(/\(.*\)|\[.*\]/, '')
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .split(/[\s_,-]+/)
    .filter((word) => word !== '');
  const before = words.slice(0, -1).join(' ').toLowerCase();
  const last = words.at(-1) ?? '';
  if (/\b(k|kilo|mega|giga|milli|micro|nano|sq|square|cubic)\b/.test(before)) {
    return undefined;
  }
  // A lone letter is a unit only after a measure: `Plan B` and `t` are not.
  const needs = /^\p{L}$/u.test(last)
    ? /time|width|height|mass/
    : UNIT_AFTER.get(last.toLowerCase());
  const isUnit = !needs || needs.test(before) || (last.length === 1 && hasRole(before, 'measure'));
  const plural = words.find((word) => /^(hours|minutes|seconds|bytes)$/i.test(word));
  const atEnd = isUnit && !/^(day|hour|minute|second)$/i.test(last) ? unitOfWord(last) : undefined;
  return atEnd ?? (plural === undefined ? undefined : unitNamed(plural));
}

/** The columns that a name may mean: by its exact spelling, else without case, else without a unit. */
export function columnsCalled(header: readonly string[], name: string): number[] {
  const words = wordsOf(name).join(' ');
  const tests = [
    (title: string) => title.trim() === name.trim(),
    (title: string) => title.trim().toLowerCase() === name.trim().toLowerCase(),
    (title: string) => words !== '' && wordsOf(title).join(' ') === words,
    (title: string) => words !== '' && wordsOf(title).slice(0, -1).join(' ') === words,
  ];
  return (
    tests
      .map((test) => [...header.keys()].filter((i) => test(header[i])))
      .find((found) => found.length > 0) ?? []
  );
}

/** A header without case, unit or punctuation: `Size (kg)` and `SIZE_KG` both start with `size`. */
export function wordsOf(header: string): string[] {
  return header
    .slice(0, 200)
    .replace(/(?<=\S.*)(\([^)]*\)|\[[^\]]*\])/g, ' ')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/[^\p{L}\p{N}#]+/u)
    .filter((word) => word !== '');
}

const ROLES = {
  size: /^(item )?sizes?( |$)/,
  /** These find a header row, but never settle between two columns. */
  measure:
    /\b(size|weight|fare|amount|duration|length|cost|price|value|load|bytes|minutes|volume)s?\b/,
  count: /^(count|quantity|qty|copies|demand)$/,
  countLike: /\b(counts?|quantity|quantities|qty|copies|pcs|pieces|anzahl|menge|times)\b/,
  unit: /^(units?|uom|currency)$/,
  /** No item is called this. */
  heading: /^(name|item|label|id|capacity)$/,
  name: /\b(name|label|title|item|job|description)\b/,
  /** Numbers that are surely no sizes. */
  label:
    /^(#|id|no|nr|index|position|pos|order|priority|seq|sequence|row|line|item|name|bin|year|date|timestamp|capacity)$|\b(id|no|nr|number|code)$/,
};

export function hasRole(header: string, role: keyof typeof ROLES): boolean {
  return ROLES[role].test(wordsOf(header).join(' '));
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

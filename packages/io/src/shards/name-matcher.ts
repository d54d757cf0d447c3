// Finds a report's names among known ones, whatever folder either starts from.
import { listAt } from '../reports/run.js';

/** A name as common as `index.test.js` says nothing about the folder, so few of its matches are looked at. */
const MOST_CANDIDATES = 16;

/** A way to turn a report's paths into known ones: it takes `from` off their start, and puts `to` there. */
interface Move {
  readonly from: string;
  readonly to: string;
  votes: number;
}

const isAbsolute = (path: string): boolean => /^([a-z]:)?\//i.test(path);

/** One spelling for all systems. */
export function pathOf(name: string): string {
  return name
    .trim()
    .normalize()
    .replaceAll('\\', '/')
    .replace(/^file:\/\/(\/(?=[a-z]:))?/i, '')
    .replace(/^(\.\.?\/)+/, '')
    .replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** pytest's JUnit has dots for slashes, so a Python file's folders cannot be told apart by them. */
function keyOf(name: string): string {
  return pathOf(name).replace(/^.*?(?=\.py($|::))/, (stem) => stem.replaceAll('.', '/'));
}

/** The positions at which a path's folders and its file start. */
function startsOf(path: string): number[] {
  const starts = [0];
  for (let slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
    starts.push(slash + 1);
  }
  return starts;
}

/** Whether a move is believable. */
type Rule = (from: string, to: string) => boolean;

/** A wrong match with a list of tests only costs balance. */
export const TO_LISTED: Rule = (from, to) =>
  from === '' || to === '' || (isAbsolute(from) && isAbsolute(to));

/** Among reports alone it would lose a test. So only another machine's folder is taken off. */
const AMONG_REPORTS: Rule = (from, to) => {
  const top = (path: string): string => path.split('/', 2).join('/');
  return (
    from === to || (isAbsolute(from) && (to === '' || (isAbsolute(to) && top(from) !== top(to))))
  );
};

export class NameMatcher {
  private readonly names = new Set<string>();
  private readonly byKey = new Map<string, string>();
  /** By the end of a path, the folders that stand before it. It is filled only when a name has no plain match. */
  private readonly foldersByEnd = new Map<string, string[]>();
  private unindexed: string[] = [];
  private readonly allows: Rule;

  constructor(allows: Rule) {
    this.allows = allows;
  }

  add(name: string): void {
    const key = keyOf(name);
    this.names.add(name);
    if (!this.byKey.has(key)) {
      this.byKey.set(key, name);
      this.unindexed.push(key);
    }
  }

  /**
   * The known name for each of one report's names that has one. Each name votes for the moves that
   * would match it, and then follows the most popular that applies to it. So a deleted `old/a.js` does
   * not pass for `a.js`, where its neighbours match as they are.
   */
  match(names: readonly string[]): Map<string, string> {
    const keys = names.map(keyOf);
    const moves = this.bestMoves(keys);
    const matches = new Map<string, string>();
    for (const [i, key] of keys.entries()) {
      const target = [this.moved(key, moves), key].find((each) => this.byKey.has(each));
      // Two known names may share a key, as `a\b` and `a/b` do.
      const isOwn = target === key && this.names.has(names[i]);
      const known = isOwn ? names[i] : this.byKey.get(target ?? key);
      if (known !== undefined) {
        matches.set(names[i], known);
      }
    }
    return matches;
  }

  private moved(key: string, moves: ReadonlyMap<string, Move>): string {
    const [best] = startsOf(key)
      .flatMap((start) => moves.get(`${isAbsolute(key)} ${key.slice(0, start)}`) ?? [])
      .sort((a, b) => b.votes - a.votes);
    return best ? best.to + key.slice(best.from.length) : key;
  }

  /** For absolute and for relative paths, and by what it takes off, the move with the most votes. */
  private bestMoves(keys: readonly string[]): Map<string, Move> {
    const all = new Map<string, Move>();
    const best = new Map<string, Move>();
    for (const key of keys) {
      for (const [from, to] of this.movesFor(key)) {
        const start = `${isAbsolute(key)} ${from}`;
        const move = all.get(`${start}\0${to}`) ?? { from, to, votes: 0 };
        all.set(`${start}\0${to}`, move);
        const lead = ++move.votes - (best.get(start)?.votes ?? 0);
        if (lead > 0 || (lead === 0 && to === '')) {
          best.set(start, move);
        }
      }
    }
    return best;
  }

  /** Those that keep the longest end of the path. */
  private movesFor(key: string): [string, string][] {
    if (this.byKey.has(key)) {
      return [['', '']];
    }
    this.index();
    for (const start of startsOf(key)) {
      const from = key.slice(0, start);
      const folders = (this.foldersByEnd.get(key.slice(start)) ?? [])
        .slice(0, MOST_CANDIDATES)
        .filter((to) => this.allows(from, to));
      if (folders.length > 0) {
        return folders.map((to) => [from, to]);
      }
    }
    return [];
  }

  private index(): void {
    for (const key of this.unindexed) {
      for (const start of startsOf(key)) {
        const folders = listAt(this.foldersByEnd, key.slice(start));
        // The file that needs no folder must be among the first, however many share its name.
        folders[start === 0 ? 'unshift' : 'push'](key.slice(0, start));
      }
    }
    this.unindexed = [];
  }
}

/** For each report, its names as the first report to have them spells them. Relative ones come first. */
export function spelledAlike(reports: readonly (readonly string[])[]): Map<string, string>[] {
  const matcher = new NameMatcher(AMONG_REPORTS);
  const hasAbsolute = reports.map((names) => names.some((name) => isAbsolute(pathOf(name))));
  const all = [...reports.keys()];
  const order = [...all.filter((i) => !hasAbsolute[i]), ...all.filter((i) => hasAbsolute[i])];
  const spellings = new Array<Map<string, string>>(reports.length);
  for (const report of order) {
    spellings[report] = matcher.match(reports[report]);
    for (const name of reports[report].filter((each) => !spellings[report].has(each))) {
      spellings[report].set(name, name);
      matcher.add(name);
    }
  }
  return spellings;
}

import { textOf } from './cell.js';
import type { Table } from './table.js';

/** The folders that hold a path, the nearest first: `./a` and `.` for `./a/b`. */
function* parentsOf(path: string | undefined): Generator<string> {
  if (path === undefined) {
    return;
  }
  for (let end = path.lastIndexOf('/'); end >= 0; end = path.lastIndexOf('/', end - 1)) {
    yield path.slice(0, end);
    if (end === 0) {
      return;
    }
  }
  if (!/^(\.\.?)?(\/|$)/.test(path)) {
    yield '.';
  }
}

/** In the output of `du`, a folder's size includes what is listed inside it, so its row is a total. */
export class Folders {
  private readonly parents = new Set<string>();
  private readonly seen = new Set<string>();
  private previous: string | undefined;

  /** A file adds all of its rows before it reads any. */
  add(table: Table, row: number): void {
    for (const parent of parentsOf(this.pathAt(table, row))) {
      if (this.parents.has(parent)) {
        return;
      }
      this.parents.add(parent);
    }
  }

  /**
   * A stream knows only the rows so far, and `du` prints a folder right after its content. To skip totals
   * in any order it must keep every path, and then returns an earlier one that was a folder after all.
   */
  follow(table: Table, row: number, keepsAll: boolean): string | undefined {
    const path = this.pathAt(table, row);
    if (path === undefined) {
      return undefined;
    }
    if (!keepsAll) {
      this.parents.clear();
    }
    for (const parent of parentsOf(this.previous)) {
      this.parents.add(parent);
    }
    this.previous = path;
    if (!keepsAll) {
      return undefined;
    }
    if (!this.parents.has(path)) {
      this.seen.add(path);
    }
    return [...parentsOf(path)].find((parent) => this.seen.has(parent));
  }

  isParent(table: Table, row: number): boolean {
    const path = this.pathAt(table, row);
    return path !== undefined && this.parents.has(path);
  }

  private pathAt(table: Table, row: number): string | undefined {
    const text = textOf(table.cellAt(row, 1)).trim();
    return text === '' ? undefined : text.replace(/\/+$/, '');
  }
}

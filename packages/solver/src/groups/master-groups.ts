import { Groups, MOST_COPIES } from '../kernel/groups.js';
import { rowsAtBreakpoints } from './breakpoints.js';
import { demandOf, type Grouping } from './grouping.js';

/** More links than this cost more in rows than they save in columns. */
const USUAL_LINKS = 24;

/** The groups after which the chain has a link: the ends of blocks, and some between runs. */
function linksOf({ groups, rule }: Grouping): number[] {
  const links: number[] = [];
  const lastCloser = groups.findLastIndex(({ size }) => !rule.isTight(size));
  let reached = 0;
  for (const [index, { reach, block }] of groups.slice(0, -1).entries()) {
    reached = Math.max(reached, reach);
    const isFar = index - (links.at(-1) ?? -1) >= groups.length / USUAL_LINKS;
    const isEnd = groups[index + 1].block !== block || (isFar && reached <= index + 2);
    if (isEnd && index <= groups[lastCloser]?.reach) {
      links.push(index);
    }
  }
  return [...links, groups.length - 1];
}

/** A grouping as a master LP takes it, with about so many rows for each block. */
export function masterGroups(grouping: Grouping, rowsPerBlock: number): Groups {
  const { groups, rule } = grouping;
  return new Groups({
    rule,
    sizes: Float64Array.from(groups, ({ size }) => size),
    counts: Int32Array.from(groups, ({ copies }) => Math.min(copies, MOST_COPIES)),
    demands: Float64Array.from(groups, (group) => demandOf(group, grouping)),
    reach: Int32Array.from(groups, ({ reach }) => reach),
    rows: rowsAtBreakpoints(grouping, rowsPerBlock),
    links: linksOf(grouping),
    closers: 'any',
    isTight: Uint8Array.from(groups, ({ size }) => (rule.isTight(size) ? 1 : 0)),
    fits: undefined,
  });
}

import type { Groups } from './groups.js';

export const NO_LINK = -1;

/**
 * Bodies and closers are separate columns wherever a link of the chain lies between them. Each link is a
 * row, which asks that the bodies before it find enough closers after it. One body then serves all later
 * closers, where whole bins would need a column for each. A tight closer stays off the chain.
 */
export class Chain {
  readonly length: number;
  /** By group, the link of the bodies that end with it. */
  readonly after: Int32Array;
  /** By group, the last link whose bodies all suit its closers, or `NO_LINK`. */
  readonly before: Int32Array;
  /** By group, whether its closers take bodies that the chain does not bring them. */
  readonly needsWholeBins: Uint8Array;
  /** A body that ends after this group would find no closer on the chain. */
  readonly lastServed: number;

  constructor({ links, sizes, counts, reach, rule, closers, isTight }: Groups) {
    this.length = links.length;
    this.after = new Int32Array(sizes.length);
    for (let group = 0, link = 0; group < sizes.length; group++) {
      while (links[link] < group) {
        link++;
      }
      this.after[group] = link;
    }
    this.before = new Int32Array(sizes.length).fill(NO_LINK);
    this.needsWholeBins = new Uint8Array(sizes.length);
    let lastServed = closers === 'none' ? sizes.length : -1;
    for (let group = 0; closers !== 'none' && group < sizes.length; group++) {
      if (isTight[group]) {
        this.needsWholeBins[group] = 1;
        continue;
      }
      // A body on the chain may not use up the closer's own group.
      const isScarce = reach[group] === group && counts[group] * sizes[group] <= rule.room;
      const link = this.upTo(links, isScarce ? group - 1 : reach[group]);
      const last = reach[group] === group && counts[group] === 1 ? group - 1 : reach[group];
      this.before[group] = link;
      this.needsWholeBins[group] = closers === 'any' && (links[link] ?? -1) < last ? 1 : 0;
      lastServed = Math.max(lastServed, reach[group]);
    }
    this.lastServed = lastServed;
  }

  private upTo(links: readonly number[], group: number): number {
    const next = group < 0 ? 0 : this.after[group];
    return links[next] <= group ? next : next - 1;
  }
}

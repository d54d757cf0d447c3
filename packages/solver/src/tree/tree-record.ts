import type { Leaf, Question, SearchProof, SearchTree } from '@ooebp/core';

/** The most prices in a proof, which is about 40 MB of JSON. A larger tree is left out. */
export const TREE_LIMIT = 5_000_000;

/** A place in the tree. It gets a leaf, or a question with a branch for "yes" and one for "no". */
export interface Branch {
  step?: Question | Leaf;
  branches?: readonly [Branch, Branch];
}

/** Keeps the tree of one search, for its proof. */
export class TreeRecord {
  readonly root: Branch = {};
  private readonly limit: number;
  private size = 0;

  constructor(limit: number = TREE_LIMIT) {
    this.limit = limit;
  }

  split(branch: Branch, question: Question): readonly [Branch, Branch] {
    branch.step = question;
    return (branch.branches = [{}, {}]);
  }

  close(branch: Branch, leaf: Leaf): void {
    this.size +=
      leaf.kind === 'priced' ? leaf.prices.length + leaf.counts.length + leaf.cuts.length : 1;
    if (this.size <= this.limit) {
      branch.step = leaf;
    }
  }

  /** Call this once every branch is closed. */
  toProof(scale: Omit<SearchTree, 'steps'>): Pick<SearchProof, 'tree' | 'treeLimit'> {
    if (this.size > this.limit) {
      return { treeLimit: this.limit };
    }
    const steps: (Question | Leaf)[] = [];
    for (const stack = [this.root]; stack.length > 0;) {
      const { step, branches } = stack.pop() as Branch;
      steps.push(step as Question | Leaf);
      if (branches) {
        stack.push(branches[1], branches[0]);
      }
    }
    return { tree: { ...scale, steps } };
  }
}

/** What the rules need to know of an open bin. */
export interface Filled {
  readonly number: number;
  /** Its load, in the ledger's units. It must not change while the bin is in a tree. */
  readonly estimate: number;
  readonly itemCount: number;
}

interface Node<B> {
  readonly bin: B;
  readonly priority: number;
  left: Node<B> | undefined;
  right: Node<B> | undefined;
  /** Of this subtree. */
  oldest: B;
}

/** Of equal loads, the oldest bin counts as the fullest. */
export function isLighter(a: Filled, b: Filled): boolean {
  return a.estimate < b.estimate || (a.estimate === b.estimate && a.number > b.number);
}

function older<B extends Filled>(a: B, b: B | undefined): B {
  return b && b.number < a.number ? b : a;
}

function refreshed<B extends Filled>(node: Node<B>): Node<B> {
  node.oldest = older(older(node.bin, node.left?.oldest), node.right?.oldest);
  return node;
}

/** Scatters consecutive numbers, so that the tree stays shallow in any order of loads. */
function priorityOf(number: number): number {
  const mixed = Math.imul(number ^ (number >>> 16), 0x45d9f3b);
  return Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b) >> 1;
}

function inserted<B extends Filled>(root: Node<B> | undefined, node: Node<B>): Node<B> {
  if (!root) {
    return node;
  }
  if (isLighter(node.bin, root.bin)) {
    const left = (root.left = inserted(root.left, node));
    if (left.priority <= root.priority) {
      return refreshed(root);
    }
    root.left = left.right;
    left.right = refreshed(root);
    return refreshed(left);
  }
  const right = (root.right = inserted(root.right, node));
  if (right.priority <= root.priority) {
    return refreshed(root);
  }
  root.right = right.left;
  right.left = refreshed(root);
  return refreshed(right);
}

function joined<B extends Filled>(
  left: Node<B> | undefined,
  right: Node<B> | undefined,
): Node<B> | undefined {
  if (!left || !right) {
    return left ?? right;
  }
  if (left.priority > right.priority) {
    left.right = joined(left.right, right);
    return refreshed(left);
  }
  right.left = joined(left, right.left);
  return refreshed(right);
}

function without<B extends Filled>(root: Node<B> | undefined, bin: B): Node<B> | undefined {
  if (!root || root.bin === bin) {
    return joined(root?.left, root?.right);
  }
  if (isLighter(bin, root.bin)) {
    root.left = without(root.left, bin);
  } else {
    root.right = without(root.right, bin);
  }
  return refreshed(root);
}

/** Bins by load, as a treap. Each step takes time in the logarithm of their number. */
export class LoadTree<B extends Filled> {
  size = 0;
  private root: Node<B> | undefined = undefined;

  add(bin: B): void {
    const priority = priorityOf(bin.number);
    this.root = inserted(this.root, {
      bin,
      priority,
      left: undefined,
      right: undefined,
      oldest: bin,
    });
    this.size++;
  }

  delete(bin: B): void {
    this.root = without(this.root, bin);
    this.size--;
  }

  fullestBelow(load: number): B | undefined {
    let found: B | undefined;
    for (let node = this.root; node;) {
      const isBelow = node.bin.estimate < load;
      found = isBelow ? node.bin : found;
      node = isBelow ? node.right : node.left;
    }
    return found;
  }

  oldestBelow(load: number): B | undefined {
    let found: B | undefined;
    for (let node = this.root; node;) {
      const isBelow = node.bin.estimate < load;
      found = isBelow ? older(older(node.bin, node.left?.oldest), found) : found;
      node = isBelow ? node.right : node.left;
    }
    return found;
  }

  /** By increasing load. */
  toArray(): B[] {
    const bins: B[] = [];
    const visit = (node: Node<B> | undefined): void => {
      if (node) {
        visit(node.left);
        bins.push(node.bin);
        visit(node.right);
      }
    };
    visit(this.root);
    return bins;
  }
}

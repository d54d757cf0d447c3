// Why no packing into a stock costs less than the bound, with the figures of one case of the proof.
import {
  parseSize,
  sizeToNumber,
  type StockLeaf,
  type StockNode,
  type StockPacking,
  type StockProof,
  type Variant,
} from '@ooebp/core';
import { counted, formatCount, type Problem, shortened, showSize } from '@ooebp/io';

type Result = StockPacking<unknown> & { readonly variant?: Variant };

/** More types than this make a sentence too long to follow. */
const MOST_LISTED = 5;
const NAME_CHARACTERS = 24;

function casesIn(node: StockNode): number {
  return 'children' in node ? node.children.reduce((sum, child) => sum + casesIn(child), 0) : 1;
}

/** The least and the most bins of a type. */
type Range = readonly [number, number];

/** The case that the packing falls into, and what that supposes by type. There is none if it also fixes a bin's items. */
function ownCase(
  { patterns }: Result,
  tree: StockNode,
): { leaf: StockLeaf; ranges: Map<number, Range> } | undefined {
  const ranges = new Map<number, Range>();
  let node = tree;
  while ('children' in node) {
    if (!('most' in node)) {
      return undefined;
    }
    const { type, most, children } = node;
    const used = patterns.reduce(
      (sum, { stockRow, count }) => sum + (stockRow === type ? count : 0),
      0,
    );
    const [low, high] = ranges.get(type) ?? [0, Infinity];
    ranges.set(type, used <= most ? [low, Math.min(high, most)] : [Math.max(low, most + 1), high]);
    node = children[used <= most ? 0 : 1];
  }
  return { leaf: node, ranges };
}

function describeRange([low, high]: Range): string {
  if (low === high) {
    return low === 0 ? 'no bin' : `exactly ${counted(low, 'bin')}`;
  }
  if (high === Infinity) {
    return `at least ${counted(low, 'bin')}`;
  }
  return `${low === 0 ? 'at most' : `${formatCount(low)} to`} ${counted(high, 'bin')}`;
}

/** The number of items in each of the proof's rows, where the patterns tell that. */
function rowCountsOf({ patterns, variant }: Result, { groupOf }: StockProof): number[] | undefined {
  const byRow: number[] = [];
  for (const { count, items } of patterns) {
    items.forEach(([row, copies]) => (byRow[row] = (byRow[row] ?? 0) + count * copies));
  }
  const counts = byRow.filter(Boolean);
  const isInOrder = variant === 'ordered' || counts.every((count) => count === 1);
  return isInOrder && counts.length === groupOf.length ? counts : undefined;
}

function whyByFigures(
  problem: Problem,
  result: Result,
  proof: StockProof,
  bound: string,
): string | undefined {
  const { stock, overflowPrice = '0', previousBins } = result;
  const [own, counts] = [ownCase(result, proof.tree), rowCountsOf(result, proof)];
  if (!own || !counts || previousBins || stock.length > MOST_LISTED) {
    return undefined;
  }
  const {
    leaf: { duals, gains },
    ranges,
  } = own;
  const weight = (dual: number): string =>
    (dual * sizeToNumber(proof.dualUnit)).toLocaleString('en', { maximumFractionDigits: 2 });
  const nameOf = (type: number): string =>
    `“${shortened(stock[type].name ?? showSize(problem, parseSize(stock[type].capacity)), NAME_CHARACTERS)}”`;
  const conditions = Array.from(
    ranges,
    ([type, range]) => `${describeRange(range)} of the type ${nameOf(type)}`,
  );
  const rooms = [...stock.keys()]
    .filter((type) => stock[type].count !== 0 && ranges.get(type)?.[1] !== 0)
    .map((type) => `${weight(gains[type])} (${nameOf(type)})`);
  const total = counts.reduce((sum, count, row) => sum + count * duals[proof.groupOf[row]], 0);
  const others = casesIn(proof.tree) - 1;
  const mayPay = sizeToNumber(overflowPrice) > 0;
  return [
    others > 0 ? `Suppose that you use ${conditions.join(' and ')}.` : '',
    `Each item can be given a weight, so that the items in one bin weigh at most ${new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(rooms)}${mayPay ? ', unless the excess is paid for as overflow' : ''}.`,
    `Together the ${counted(problem.instance.itemCount, 'item')} weigh ${weight(total)}, and carrying that much costs at least ${bound}.`,
    others > 0
      ? `The solver found the same for ${others === 1 ? 'the other case' : `the ${formatCount(others)} other cases`}.`
      : '',
  ]
    .filter(Boolean)
    .join(' ');
}

/** An item with a value may be left out, so its weight need not count in full. */
export function whyPrice(
  problem: Problem,
  result: Result,
  proof: StockProof,
  bound: string,
  hasValues: boolean,
): string {
  const figures = hasValues ? undefined : whyByFigures(problem, result, proof, bound);
  if (figures) {
    return figures;
  }
  const cases = casesIn(proof.tree);
  const start =
    cases > 1
      ? `The solver divided all ways to use the stock into ${formatCount(cases)} cases. In each, it gave`
      : 'The solver gave';
  return `${start} every item a weight, so that a bin of each type can hold only so much. Finding room for the weight of the ${counted(problem.instance.itemCount, 'item')}${hasValues ? ', or leaving some out,' : ''} costs at least ${bound}.`;
}

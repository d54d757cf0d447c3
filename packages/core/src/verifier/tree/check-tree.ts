import { quote } from '../../errors.js';
import { termsOf } from '../../numbers/fraction.js';
import { readExact } from '../../numbers/size.js';
import type { Leaf, Question, SearchTree } from '../../proof.js';
import { isPastLimit, MAX_TREE_CELLS, maxTreeWidth, TOO_FINE } from '../budget.js';
import { unitsOfLimit } from '../hard-limit.js';
import { recheckSuffix } from '../recheck-suffix.js';
import { RoundedRule } from '../rounded-rule.js';
import type { Sequence } from '../sequence.js';
import { type Answer, Answers, isBody, type TreeSequence } from './answers.js';
import { TreeGrid } from './best-bodies.js';
import { checkPriced, isRange } from './priced-leaf.js';
import { checkSettled } from './settled-leaf.js';

/** The sum of any two loads is then exact in a double. */
const MAX_ROOM = 2n ** 51n;

function gridOf(sequence: TreeSequence, rounded: RoundedRule, spacing: number): TreeGrid | string {
  if (!Number.isSafeInteger(spacing) || spacing < 1) {
    return 'its spacing is not a positive integer';
  }
  const { wholeBins } = sequence;
  const room = wholeBins ? (rounded.hardLimit as bigint) : rounded.room;
  if (room > MAX_ROOM) {
    return TOO_FINE;
  }
  const sizes = Array.from({ length: sequence.length }, (_, item) => sequence.sizeAt(item));
  const grid = new TreeGrid(
    sizes.map((size) => Number(wholeBins ? unitsOfLimit(rounded, size) : rounded.unitsOf(size))),
    Number(room),
    sizes.map((size) => Number(rounded.roomBeside(size))),
    spacing,
    wholeBins ? sequence.maxItems : rounded.bodyItems,
  );
  const isAffordable = grid.cellCount <= MAX_TREE_CELLS && grid.width <= maxTreeWidth(sizes.length);
  return isAffordable ? grid : TOO_FINE;
}

function isQuestion(step: Question | Leaf, { length, wholeBins }: TreeSequence): step is Question {
  const isItem = (item: number): boolean => isRange(item, item, length - 1);
  if (step?.kind === 'closer' && !wholeBins) {
    return isItem(step.item);
  }
  if (step?.kind === 'count' && !wholeBins) {
    return isRange(step.from, step.to, length) && Number.isSafeInteger(step.count);
  }
  return (
    step?.kind === 'pair' && isItem(step.first) && isItem(step.second) && step.first !== step.second
  );
}

/**
 * Why the tree does not show that `bound` bins are needed, if it does not. Every packing answers each
 * question one way, so it ends in some leaf, as long as each question has both of its branches.
 */
export function checkTree(items: Sequence, tree: SearchTree, bound: number): string | undefined {
  if (!Array.isArray(tree?.steps)) {
    return 'its tree has no steps';
  }
  const { steps, binPrice } = tree;
  if (!Number.isSafeInteger(binPrice) || binPrice < 1) {
    return 'binPrice is not a positive integer';
  }
  const suffixBounds: number[] = [];
  const sequence = { ...items, wholeBins: tree.wholeBins === true, suffixBounds };
  if (sequence.wholeBins && !sequence.hardLimit) {
    return 'a tree of whole bins needs a hard limit';
  }
  const unit = readExact(tree.unit);
  if (typeof unit === 'string' || unit === 0) {
    return 'its unit is not a positive number';
  }
  const rounded = new RoundedRule(sequence, termsOf(unit));
  const grid = gridOf(sequence, rounded, tree.spacing);
  if (typeof grid === 'string') {
    return grid;
  }
  recheckSuffix(sequence, rounded, (from, closers) => (suffixBounds[from] = closers));
  const { length } = sequence;
  const fitNoBody = [...grid.sizes.keys()].filter(
    (item) => !sequence.wholeBins && (item === length - 1 || !isBody(sequence, [item])),
  );
  const faultOf = (leaf: Leaf, answers: Answers): string | undefined => {
    if (!['impossible', 'settled', 'priced'].includes(leaf?.kind)) {
      return `it is neither a leaf nor a question about these items (${quote(leaf?.kind)})`;
    }
    if (answers.areImpossible()) {
      return undefined;
    }
    if (leaf.kind === 'priced') {
      return checkPriced(sequence, grid, answers, leaf, { binPrice, bound });
    }
    return leaf.kind === 'settled'
      ? checkSettled(sequence, answers, bound)
      : 'its answers are not impossible';
  };
  const path: Answer[] = [];
  for (const [index, step] of (steps as (Question | Leaf)[]).entries()) {
    if (isQuestion(step, sequence)) {
      path.push({ question: step, isYes: true });
      continue;
    }
    const fault = faultOf(step, new Answers(sequence, fitNoBody, path));
    if (fault) {
      return isPastLimit(fault) ? fault : `step ${index} of its tree: ${fault}`;
    }
    while (path.at(-1)?.isYes === false) {
      path.pop();
    }
    const open = path.pop();
    if (!open) {
      return index === steps.length - 1 ? undefined : 'its tree goes on after its last leaf';
    }
    path.push({ question: open.question, isYes: false });
  }
  return 'its tree ends before every branch has a leaf';
}

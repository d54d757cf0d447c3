// Among packings of as many bins, finds one with little overflow, then with few different bins, and then gathers the leftover in one.
// No step raises the overflow.
import { awaited, type Random, type Task } from '@ooebp/core/internal';
import { offerFluidDuals } from '../bounds/starting-duals.js';
import { Search } from '../search/search.js';
import { runWhile } from '../work/take-turns.js';
import { Restack } from './restack.js';
import { Kinds, merged, overflowOf, type Stack } from './stacks.js';

const PARAMETERS = {
  /** The most stacks that one move pools. With more, it hardly ever succeeds. */
  mostPooled: 7,
  /** Stacks that share a kind combine best, so one that shares none is drawn again up to so many times. */
  redraws: 3,
  /** It pools no bins with more kinds than this, since its search recurses for each. */
  mostKinds: 100,
  /** Nor bins with more copies of a kind than this, which it counts in 32 bits. */
  mostCopies: 1e6,
  /** The heights of large counts seldom combine: among more stacks than this, all its work saves under one in a hundred. */
  mostTallStacks: 200,
  /** Moves in a row without a gain, before it stops: while there are more stacks than kinds, and after that. */
  patience: { above: 20_000, within: 3000 },
  /** The same for lowering the overflow and for gathering, where few stacks leave few moves to try. */
  gatheringPatience: { perStack: 25, most: 1000 },
  /** Above so many stacks for each kind, a dive gives a better start, since an LP uses no more patterns than it has rows. */
  diveAbove: 1.5,
  /** Of the work: the most for that dive and for lowering the overflow, and what is kept for gathering. */
  diveShare: 0.5,
  overflowShare: 0.3,
  gatheringShare: 0.15,
};

const WORK_PER_STACK = 300;
const WORK_PER_LOOK = 20;

function shareKind(a: Stack, b: Stack): boolean {
  return a.lots.some(([kind]) => b.lots.some(([other]) => other === kind));
}

class Tidier {
  stacks: Stack[];
  readonly kinds: Kinds;
  private readonly search: Search;
  private readonly random: Random;
  private readonly restack: Restack;

  constructor(search: Search, kinds: Kinds, stacks: Stack[]) {
    this.search = search;
    this.random = search.effort.random;
    this.kinds = kinds;
    this.stacks = stacks;
    this.restack = new Restack(this.kinds, search.sequence.rule, search.effort);
  }

  *diveAfresh(until: number): Task {
    const { sequence, effort, incumbent } = this.search;
    const fresh = new Search(sequence, effort, { goal: incumbent.value });
    const { RunLp } = yield* awaited(import('../dive/run-lp.js'));
    const lp = new RunLp(fresh);
    const isReached = (): boolean => fresh.incumbent.meets(incumbent.value);
    try {
      yield* offerFluidDuals(fresh);
      yield* runWhile(lp.dive(), effort, () => !isReached() && effort.work < until);
    } finally {
      lp.dispose();
    }
    const stacks = isReached() ? this.kinds.stacksOf(fresh.incumbent.binOf) : this.stacks;
    if (
      stacks.length < this.stacks.length &&
      this.overflowOf(stacks) <= this.overflowOf(this.stacks)
    ) {
      this.stacks = stacks;
    }
  }

  *lowerOverflow(until: number): Task {
    const { effort, sequence } = this.search;
    const { capacity } = sequence.rule;
    const { perStack, most } = PARAMETERS.gatheringPatience;
    const least = this.stacks.reduce((sum, { load, times }) => sum + times * (load - capacity), 0);
    const patience = (): number => Math.min(most, 4 * perStack * this.stacks.length);
    for (let idle = 0; idle < patience() && effort.work < until; idle++) {
      const overflowing = this.stacks.filter(({ load }) => load > capacity);
      effort.work += WORK_PER_LOOK * this.stacks.length;
      if (this.overflowOf(overflowing) <= Math.max(0, least)) {
        return;
      }
      const pooled = this.draw([overflowing[this.random.below(overflowing.length)]]);
      const heights = pooled.map(({ times }) => times);
      if (heights[0] > 1 && this.random.below(2) === 0) {
        heights.push(1 + Math.floor(this.random.fraction() * (heights[0] - 1)));
        heights[0] -= heights[heights.length - 1];
      }
      // Every other try asks for much, so that fine sizes do not creep down a unit at a time.
      const share = idle % 2 === 0 ? this.random.fraction() : 1;
      const stacks = this.restack.into(
        pooled,
        heights,
        Math.floor(share * (this.overflowOf(pooled) - 1)),
      );
      this.replace(pooled, stacks);
      idle = stacks ? -1 : idle;
      if (effort.isDue()) {
        yield;
      }
    }
  }

  *reduce(until: number): Task {
    const { effort } = this.search;
    const { above, within } = PARAMETERS.patience;
    const patience = (): number => (this.stacks.length > this.kinds.sizes.length ? above : within);
    for (let idle = 0; idle < patience() && this.stacks.length > 1 && effort.work < until; idle++) {
      const count = this.stacks.length;
      const pooled = this.draw([]);
      this.replace(
        pooled,
        this.restack.into(pooled, this.otherHeights(pooled), this.overflowOf(pooled)),
      );
      idle = this.stacks.length < count ? 0 : idle;
      if (effort.isDue()) {
        yield;
      }
    }
  }

  /** Lightens the lightest bin, without adding a stack. */
  *gather(until: number): Task {
    const { effort } = this.search;
    let lightest = this.lightest();
    const { perStack, most } = PARAMETERS.gatheringPatience;
    const patience = Math.min(most, perStack * this.stacks.length);
    for (let idle = 0; idle < patience && effort.work < until; idle++) {
      const pooled = this.draw([lightest]);
      const heights = this.heightsEndingInOne(pooled);
      const stacks =
        heights && this.restack.into(pooled, heights, this.overflowOf(pooled), lightest.load - 1);
      if (stacks) {
        this.replace(pooled, stacks);
        [lightest, idle] = [this.lightest(), 0];
      }
      if (effort.isDue()) {
        yield;
      }
    }
  }

  private overflowOf(stacks: readonly Stack[]): number {
    return overflowOf(stacks, this.search.sequence.rule.capacity);
  }

  private lightest(): Stack {
    return this.stacks.reduce((a, b) => (b.load < a.load ? b : a));
  }

  /** Adds some stacks at random. */
  private draw(pooled: Stack[]): Stack[] {
    const { stacks, random } = this;
    const wanted = Math.min(stacks.length, 2 + random.below(PARAMETERS.mostPooled - 1));
    for (let redraws = 0; pooled.length < wanted; redraws++) {
      const stack = stacks[random.below(stacks.length)];
      const isWelcome =
        redraws >= PARAMETERS.redraws ||
        pooled.length === 0 ||
        pooled.some((other) => shareKind(stack, other));
      if (isWelcome && !pooled.includes(stack)) {
        pooled.push(stack);
        redraws = -1;
      }
    }
    return pooled;
  }

  /** Mostly one stack fewer. As many stacks of other heights gain nothing yet, but open new ways. */
  private otherHeights(pooled: readonly Stack[]): number[] {
    const { random } = this;
    const heights = pooled.map(({ times }) => times);
    let moved = random.below(2) === 0 ? heights[0] : Math.floor(random.fraction() * heights[0]);
    heights[0] -= moved;
    while (moved > 0) {
      const part = random.below(2) === 0 ? moved : 1 + Math.floor(random.fraction() * moved);
      heights[1 + random.below(heights.length - 1)] += part;
      moved -= part;
    }
    return heights.filter((times) => times > 0).sort((a, b) => b - a);
  }

  private heightsEndingInOne(pooled: readonly Stack[]): number[] | undefined {
    const [last, ...others] = pooled.map(({ times }) => times).sort((a, b) => a - b);
    if (others.length === 0) {
      return undefined;
    }
    others[this.random.below(others.length)] += last - 1;
    return [...others.sort((a, b) => b - a), 1];
  }

  private replace(pooled: readonly Stack[], stacks: readonly Stack[] | undefined): void {
    if (stacks) {
      // Equal stacks begin with the same kind, which rules out most at once.
      const mayMerge = (stack: Stack): boolean =>
        stacks.some(({ lots }) => lots[0]?.[0] === stack.lots[0][0]);
      const kept = this.stacks.filter((stack) => !pooled.includes(stack));
      this.stacks = kept
        .filter((stack) => !mayMerge(stack))
        .concat(merged([...kept.filter(mayMerge), ...stacks]));
      this.search.effort.work += WORK_PER_STACK * this.stacks.length;
    }
  }
}

/** Improves the looks of some stacks with at most so much work, and hands them over even if it is cut short. It never adds a bin. */
export function* tidyStacks(
  search: Search,
  kinds: Kinds,
  stacks: Stack[],
  budget: number,
  onDone: (stacks: Stack[]) => void,
): Task {
  const { effort, layout, sequence } = search;
  const start = effort.work;
  const tidier = new Tidier(search, kinds, stacks);
  const kindCount = kinds.sizes.length;
  const isUnwieldy = ({ lots }: Stack): boolean =>
    lots.length > PARAMETERS.mostKinds || lots.some(([, copies]) => copies > PARAMETERS.mostCopies);
  if (stacks.length === 0 || stacks.some(isUnwieldy)) {
    return;
  }
  const itemCount = stacks.reduce(
    (sum, { lots, times }) => sum + times * lots.reduce((held, [, copies]) => held + copies, 0),
    0,
  );
  try {
    const isExpanded = itemCount === sequence.length;
    if (isExpanded && layout.shape === 'runs' && stacks.length > PARAMETERS.diveAbove * kindCount) {
      yield* tidier.diveAfresh(start + PARAMETERS.diveShare * budget);
    }
    yield* tidier.lowerOverflow(effort.work + PARAMETERS.overflowShare * budget);
    if (kindCount < itemCount && (isExpanded || stacks.length <= PARAMETERS.mostTallStacks)) {
      yield* tidier.reduce(start + (1 - PARAMETERS.gatheringShare) * budget);
    }
    yield* tidier.gather(start + budget);
  } finally {
    onDone(tidier.stacks);
  }
}

/** The same for the incumbent of a search of single items. */
export function* tidy(search: Search, budget: number): Task {
  const { sequence, incumbent } = search;
  const kinds = new Kinds(sequence);
  yield* tidyStacks(search, kinds, kinds.stacksOf(incumbent.binOf), budget, (stacks) =>
    incumbent.offerPacking(kinds.deal(stacks)),
  );
}

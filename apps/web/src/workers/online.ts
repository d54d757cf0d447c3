import { FormatError, hasLimits } from '@ooebp/core';
import { formatCount, type Problem, type Row } from '@ooebp/io';
import { type Algorithm, ALGORITHMS, ALGORITHMS_WITH_LIMITS, type Guarantee } from '@ooebp/online';
import { runExperiment } from '@ooebp/weight-analysis';
import { expose } from 'comlink';
import type { Forms } from '../forms.js';
import type { Work } from '../state/view-state.js';
import { Game, type GameState } from './game.js';
import { type Inspected, inspected, readItems, readSource } from './inspection.js';
import { type Frame, Replay } from './replay.js';

export interface Played extends GameState {
  /** The bins of each algorithm on the same items. */
  readonly rivals: readonly number[];
}

export interface Stream {
  readonly hasHardLimit: boolean;
  readonly itemCount: number;
  /** The algorithms that can pack it. */
  readonly choices: readonly Algorithm[];
  readonly sides: readonly {
    readonly algorithm: Algorithm;
    readonly guarantee: Guarantee;
    /** Bins over the suffix bound of the prefix. */
    readonly ratios: readonly { step: number; ratio: number }[];
  }[];
}

/** Each point of the chart costs a suffix bound, so a long stream gets fewer. */
const CHECKPOINTS = { usual: 200, long: 50, longFrom: 20_000 };

/** Every moment of both runs is recorded. */
const MOST_ITEMS = 2_000_000;

let latest: { problem: Problem; replays: Replay[]; game?: Game } | undefined;

async function streamOf(problem: Problem, form: Forms['online']): Promise<Stream> {
  const { instance } = problem;
  if (instance.itemCount > MOST_ITEMS) {
    throw new FormatError(
      `this view takes at most ${formatCount(MOST_ITEMS)} items, one by one. Pack takes more`,
    );
  }
  const choices = hasLimits(instance) ? ALGORITHMS_WITH_LIMITS : ALGORITHMS;
  const algorithms = ([form.left, form.right] as Algorithm[]).map((algorithm) =>
    ALGORITHMS.includes(algorithm) && !choices.includes(algorithm) ? 'next-fit' : algorithm,
  );
  const replays = algorithms.map((algorithm) => new Replay(instance, algorithm));
  const { trials } = await runExperiment({
    inputs: [problem],
    // Both sides may show the same algorithm.
    algorithms: algorithms.map((algorithm, side) => ({ algorithm, name: `side ${side}` })),
    checkpoints: instance.itemCount > CHECKPOINTS.longFrom ? CHECKPOINTS.long : CHECKPOINTS.usual,
  });
  latest = { problem, replays };
  const sides = replays.map(({ guarantee }, side) => ({
    algorithm: algorithms[side],
    guarantee,
    ratios: trials[0].runs[side].checkpoints.map(({ itemCount, ratio }) => ({
      step: itemCount,
      ratio,
    })),
  }));
  return {
    hasHardLimit: instance.maxOverflow !== undefined,
    itemCount: instance.itemCount,
    choices,
    sides,
  };
}

const api = {
  /** The page makes one such call at a time. */
  async load(work: Work<Forms['online']>): Promise<{ inspected: Inspected; stream?: Stream }> {
    const read = await readSource(work, async (data, options, form) => {
      const items = await readItems(data, options, form.problem);
      return { ...items, stream: await streamOf(items.problems[0] as Problem, form) };
    });
    return { inspected: inspected(read), stream: read.value?.stream };
  },

  /** `firstBins` has, for each side, the first bin to draw. Without one, the newest are drawn. */
  frames(
    given: number,
    width: number,
    firstBins: readonly (number | undefined)[],
  ): { step: number; item: Row | undefined; frames: Frame[] } | undefined {
    if (!latest) {
      return undefined;
    }
    const { instance } = latest.problem;
    const step = Math.min(given, instance.itemCount);
    return {
      step,
      item: step > 0 ? instance.itemAt(step - 1) : undefined,
      frames: latest.replays.map((replay, side) => replay.frameAt(step, width, firstBins[side])),
    };
  },

  async play(moves: readonly number[], width: number): Promise<Played | undefined> {
    if (!latest) {
      return undefined;
    }
    const { problem, replays } = latest;
    latest.game ??= new Game(problem);
    const state = await latest.game.play(moves, width);
    return { ...state, rivals: replays.map(({ binCounts }) => binCounts[state.streamLength]) };
  },
};

export type OnlineWorker = typeof api;
expose(api);

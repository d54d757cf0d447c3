import { hasLimits, type Instance } from '@ooebp/core';
import type { Preview, Row } from '@ooebp/io';
import { type Algorithm, ALGORITHMS, ALGORITHMS_WITH_LIMITS, type Guarantee } from '@ooebp/online';
import { runExperiment } from '@ooebp/weight-analysis';
import { expose } from 'comlink';
import type { Forms } from '../forms.js';
import { type GameState, playGame } from './game.js';
import { attemptReading } from './outcome.js';
import { type Frame, Replay } from './replay.js';
import { loadSource, type SourceSummary } from './source.js';

export interface Stream extends SourceSummary {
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

let latest: { instance: Instance<Row>; unit?: string; replays: Replay[] } | undefined;
let loads = 0;

async function load(
  form: Forms['online'],
  file: File | undefined,
  onPreview: (preview: Preview) => void,
): Promise<Stream> {
  const ticket = ++loads;
  const { problem, summary } = await loadSource({ form, file }, { onPreview });
  const { instance } = problem;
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
  if (ticket === loads) {
    latest = { instance, unit: problem.reading.unit, replays };
  }
  const sides = replays.map(({ guarantee }, side) => ({
    algorithm: algorithms[side],
    guarantee,
    ratios: trials[0].runs[side].checkpoints.map(({ itemCount, ratio }) => ({
      step: itemCount,
      ratio,
    })),
  }));
  return { ...summary, itemCount: instance.itemCount, choices, sides };
}

const api = {
  load: (
    form: Forms['online'],
    file: File | undefined,
  ): ReturnType<typeof attemptReading<Stream>> =>
    attemptReading((onPreview) => load(form, file, onPreview)),

  frames(
    given: number,
    width: number,
  ): { step: number; item: Row | undefined; frames: Frame[] } | undefined {
    if (!latest) {
      return undefined;
    }
    const step = Math.min(given, latest.instance.itemCount);
    return {
      step,
      item: step > 0 ? latest.instance.itemAt(step - 1) : undefined,
      frames: latest.replays.map((replay) => replay.frameAt(step, width)),
    };
  },

  async play(
    moves: readonly number[],
    width: number,
  ): Promise<(GameState & { rivals: number[] }) | undefined> {
    if (!latest) {
      return undefined;
    }
    const { instance, unit, replays } = latest;
    const state = await playGame(instance, unit, moves, width);
    return { ...state, rivals: replays.map(({ binCounts }) => binCounts[state.streamLength]) };
  },
};

export type OnlineWorker = typeof api;
expose(api);

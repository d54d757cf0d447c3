import { Random } from '@ooebp/core';
import { expose } from 'comlink';
import { BYTES } from '../batcher/messages.js';
import { Lane, type LaneFigures, type Rule } from './lane.js';
import { simulateClock } from './simulated-clock.js';

export interface Settings extends Rule {
  /** Messages a second. */
  readonly rate: number;
}

interface Race {
  readonly key: string;
  readonly lanes: readonly Lane[];
  readonly random: Random;
  /** The share of a message that has built up since the last one. */
  owed: number;
}

const wait = simulateClock();
let race: Race | undefined;

function raceFor({ rate, ...rule }: Settings): Race {
  const key = JSON.stringify([rate, rule]);
  if (race?.key !== key) {
    race?.lanes.forEach((lane) => lane.close());
    race = {
      key,
      lanes: [new Lane(rule, undefined), new Lane(rule, 1)],
      random: new Random(0),
      owed: 0,
    };
  }
  return race;
}

const api = {
  /** Runs both batchers for so long. Other settings start the count again. */
  async advance(settings: Settings, milliseconds: number): Promise<LaneFigures[]> {
    const current = raceFor(settings);
    const { lanes, random } = current;
    current.owed += (settings.rate * milliseconds) / 1000;
    for (; current.owed >= 1; current.owed--) {
      await wait(1000 / settings.rate);
      const bytes = BYTES.least + random.below(BYTES.most - BYTES.least + 1);
      lanes.forEach((lane) => lane.add({ bytes, arrivedAt: performance.now() }));
    }
    await wait(0);
    return lanes.map((lane) => lane.figures);
  },
};

export type BatcherWorker = typeof api;
expose(api);

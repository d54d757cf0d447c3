import { OoebpError } from '@ooebp/core';
import { awaited, type Task } from '@ooebp/core/internal';
import { type Engine, loadEngine } from '@ooebp/ilp/internal';
import type { Search } from './search.js';

/** HiGHS aborts when its memory runs out, which a fresh instance usually cures. */
const MAX_RESTARTS = 3;

/** Runs a method that needs HiGHS. If that aborts, the method starts over on a fresh instance. */
export function* withEngine<R>(
  { statistics }: Search,
  method: (engine: Engine) => Task<R>,
): Task<R> {
  for (let restarts = 0; ; restarts++) {
    const engine = yield* statistics.track('loading HiGHS', awaited(loadEngine()));
    try {
      return yield* method(engine);
    } catch (error) {
      if (!(error instanceof OoebpError) || !engine.broken || restarts === MAX_RESTARTS) {
        throw error;
      }
    }
  }
}

import { checkFunction } from '@ooebp/core/internal';
import { loadEngine } from './engine.js';
import { Model } from './model.js';

/**
 * Lends `use` an empty model, and disposes of it afterwards whatever happens.
 * @throws `OptionError` if `use` is no function.
 * @throws `OoebpError` with the code `engine` if HiGHS cannot be loaded, or aborts.
 */
export async function withModel<R>(use: (model: Model) => R | Promise<R>): Promise<R> {
  checkFunction('use', use);
  const model = new Model(await loadEngine());
  try {
    return await use(model);
  } finally {
    model.dispose();
  }
}

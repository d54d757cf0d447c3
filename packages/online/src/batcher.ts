// The light entry point: the three batchers, without the code of the packers that `algorithm` names.
import type { StreamOptions } from './batch/batch.js';
import { type BatchStream, streamBatches } from './batch/batch-stream.js';
import type { Batcher, BatcherOptions } from './batch/batcher-type.js';
import { type BatchIterator, iterateBatches, type Source } from './batch/pack-stream.js';
import { SendingBatcher } from './batch/sending-batcher.js';
import type * as full from './index.js';

export { BatcherFullError } from './batch/backlog.js';

export const createBatcher: typeof full.createBatcher = <T, K>(
  options: BatcherOptions<T, K>,
): Batcher<T, K> => new SendingBatcher(options);

export const packStream: typeof full.packStream = <T, K>(
  source: Source<T>,
  options: StreamOptions<T, K> = {},
): BatchIterator<T, K> => iterateBatches(source, options);

export const createBatchStream: typeof full.createBatchStream = <T, K>(
  options: StreamOptions<T, K> = {},
): BatchStream<T, K> => streamBatches(options);

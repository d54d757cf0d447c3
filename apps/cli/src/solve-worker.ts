import { parentPort } from 'node:worker_threads';
import { fromMessage } from '@ooebp/core';
import { withoutBins } from '@ooebp/io';
import { solve } from '@ooebp/solver';
import type { Reply, Request } from './solve-pool.js';

const reply = (message: Reply): void => parentPort?.postMessage(message);
let controller = new AbortController();

parentPort?.on('message', async (request: Request) => {
  if (request === 'stop') return controller.abort();
  controller = new AbortController();
  const result = await solve(fromMessage(request.instance), {
    ...request,
    signal: controller.signal,
    onProgress: (progress) => reply({ progress }),
  });
  reply({ result: withoutBins(result) });
});

import { parentPort } from 'node:worker_threads';
import { fromMessage } from '@ooebp/core';
import { isCompact, withoutBins, withoutItems } from '@ooebp/io';
import { solve } from '@ooebp/solver';
import type { Reply, Request } from './solve-pool.js';

const reply = (message: Reply): void => parentPort?.postMessage(message);
let controller = new AbortController();

async function answer(request: Request): Promise<void> {
  if (request === 'stop') {
    return controller.abort();
  }
  controller = new AbortController();
  const result = await solve(fromMessage(request.instance), {
    ...request,
    signal: controller.signal,
    onProgress: (progress) => reply({ progress }),
  });
  const isHeldAsPatterns: boolean = isCompact(result);
  reply({ result: isHeldAsPatterns ? withoutItems(result) : withoutBins(result) });
}

// A failure ends the worker, and so reaches the main thread as an error.
parentPort?.on('message', (request: Request) => void answer(request));

// The entry point of a worker thread, in Node or in a browser.
import type { Order } from './messages.js';
import { nodeThreads } from './node.js';
import { serve } from './serve.js';

const port = nodeThreads()?.parentPort;
if (port) {
  port.on(
    'message',
    serve((reply) => port.postMessage(reply)),
  );
} else {
  const handle = serve((reply) => self.postMessage(reply));
  self.addEventListener('message', ({ data }: MessageEvent<Order>) => handle(data));
}

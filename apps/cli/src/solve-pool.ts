import { Worker } from 'node:worker_threads';
import { expandPatterns, type Instance, type InstanceMessage, toMessage } from '@ooebp/core';
import { isCompact } from '@ooebp/io';
import type { Progress, SolveOptions, SolveResult, WithPatterns } from '@ooebp/solver';

export type Solved = Omit<SolveResult<unknown>, 'bins'>;
type Compact = Omit<Solved, 'assignment'> & WithPatterns;
export type Settings = Pick<
  SolveOptions<unknown>,
  | 'timeLimit'
  | 'workLimit'
  | 'target'
  | 'initial'
  | 'stats'
  | 'seed'
  | 'variant'
  | 'threads'
  | 'tidy'
>;
export type Request = 'stop' | (Settings & { readonly instance: InstanceMessage });
export type Reply = { readonly progress: Progress } | { readonly result: Solved | Compact };

/** Worker threads that each solve one instance at a time. They stay, since HiGHS is faster once warm. */
export class SolvePool {
  private readonly idle: Worker[] = [];

  solve(
    instance: Instance,
    settings: Settings,
    signal: AbortSignal,
    onProgress: (progress: Progress) => void,
  ): Promise<Solved> {
    const worker = this.idle.pop() ?? new Worker(new URL('solve-worker.js', import.meta.url));
    const send = (request: Request): void => worker.postMessage(request);
    return new Promise((resolve, reject) => {
      const onReply = (reply: Reply): void => {
        if ('progress' in reply) {
          return onProgress(reply.progress);
        }
        worker.off('message', onReply).off('error', reject).unref();
        this.idle.push(worker);
        resolve(isCompact(reply.result) ? expandPatterns(instance, reply.result) : reply.result);
      };
      worker.on('message', onReply).on('error', reject).ref();
      signal.addEventListener('abort', () => send('stop'));
      send({ ...settings, instance: toMessage(instance) });
    });
  }
}

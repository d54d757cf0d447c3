import type { Order, Reply } from './messages.js';
import { type NodeThreads, nodeThreads } from './node.js';

/** A worker stays this long after a job, since HiGHS is several times faster once it is warm. */
const IDLE_MILLISECONDS = 5000;

export interface Listener {
  onReply(reply: Reply): void;
  onDeath(cause: string): void;
}

/** A worker thread, in Node or in a browser. */
export interface Thread {
  send(order: Order): void;
  terminate(): void;
}

function startInNode({ Worker: NodeWorker }: NodeThreads, { onReply, onDeath }: Listener): Thread {
  // The caller's own flags, such as `--input-type`, may not suit a file.
  const worker = new NodeWorker(new URL('./solver-worker.js', import.meta.url), { execArgv: [] });
  worker.on('message', onReply);
  worker.once('error', (error) => onDeath(String(error)));
  worker.once('exit', (code) => onDeath(`it ended with code ${code}`));
  // A run's own timers keep the program alive while it needs the worker.
  worker.unref();
  return { send: (order) => worker.postMessage(order), terminate: () => void worker.terminate() };
}

function startInBrowser({ onReply, onDeath }: Listener): Thread {
  // Bundlers look for just this form.
  const worker = new Worker(new URL('./solver-worker.js', import.meta.url), { type: 'module' });
  worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => onReply(data));
  worker.addEventListener('error', ({ message }) => onDeath(message || 'it could not be loaded'));
  return { send: (order) => worker.postMessage(order), terminate: () => worker.terminate() };
}

function startThread(listener: Listener): Thread {
  const node = nodeThreads();
  return node ? startInNode(node, listener) : startInBrowser(listener);
}

/** A thread on loan to one job. */
export interface Lease {
  send(order: Order): void;
  release(): void;
}

interface Member {
  readonly thread: Thread;
  listener: Listener | undefined;
  timer?: ReturnType<typeof setTimeout>;
}

/** Keeps threads from one job to the next. */
export class Pool {
  private readonly idle = new Set<Member>();
  private readonly start: typeof startThread;

  constructor(start: typeof startThread = startThread) {
    this.start = start;
  }

  lease(listener: Listener): Lease {
    const [member = this.enlist()] = this.idle;
    this.idle.delete(member);
    clearTimeout(member.timer);
    member.listener = listener;
    const release = (): void => {
      if (member.listener !== listener) return;
      member.listener = undefined;
      this.idle.add(member);
      member.timer = setTimeout(() => this.dismiss(member), IDLE_MILLISECONDS);
      (member.timer as { unref?: () => void }).unref?.();
    };
    return { send: (order) => member.thread.send(order), release };
  }

  private enlist(): Member {
    const thread = this.start({
      onReply: (reply) => member.listener?.onReply(reply),
      onDeath: (cause) => {
        member.listener?.onDeath(cause);
        this.dismiss(member);
      },
    });
    const member: Member = { thread, listener: undefined };
    return member;
  }

  private dismiss(member: Member): void {
    member.listener = undefined;
    this.idle.delete(member);
    member.thread.terminate();
  }
}

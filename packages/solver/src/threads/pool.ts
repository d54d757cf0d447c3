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

function startInNode(
  { Worker: NodeWorker }: NodeThreads,
  source: string,
  { onReply, onDeath }: Listener,
): Thread {
  // The caller's own flags, such as `--input-type`, may not suit this script.
  const worker = new NodeWorker(source, { eval: true, execArgv: [] });
  worker.on('message', onReply);
  worker.once('error', (error) => onDeath(String(error)));
  worker.once('exit', (code) => onDeath(`it ended with code ${code}`));
  // A run's own timers keep the program alive while it needs the worker.
  worker.unref();
  return { send: (order) => worker.postMessage(order), terminate: () => void worker.terminate() };
}

let sourceUrl: string | undefined;

function startInBrowser(source: string, { onReply, onDeath }: Listener): Thread {
  sourceUrl ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(sourceUrl);
  worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => onReply(data));
  worker.addEventListener('error', ({ message }) => onDeath(message || 'it could not be loaded'));
  return { send: (order) => worker.postMessage(order), terminate: () => worker.terminate() };
}

export function startThread(source: string, listener: Listener): Thread {
  const node = nodeThreads();
  return node ? startInNode(node, source, listener) : startInBrowser(source, listener);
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
  private readonly start: (listener: Listener) => Thread;

  constructor(start: Pool['start']) {
    this.start = start;
  }

  lease(listener: Listener): Lease {
    const [member = this.enlist()] = this.idle;
    this.idle.delete(member);
    clearTimeout(member.timer);
    member.listener = listener;
    const release = (): void => {
      if (member.listener !== listener) {
        return;
      }
      member.listener = undefined;
      this.idle.add(member);
      member.timer = setTimeout(() => this.dismiss(member), IDLE_MILLISECONDS);
      (member.timer as { unref?: () => void }).unref?.();
    };
    return { send: (order) => member.thread.send(order), release };
  }

  /** Starts threads until so many are idle, so that they are ready when a job comes. */
  warmUp(count: number): void {
    const silent = (): Listener => ({ onReply: () => {}, onDeath: () => {} });
    Array.from({ length: count }, () => this.lease(silent())).forEach((lease) => lease.release());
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

let shared: Pool | undefined;

/** The pool of the whole program. The workers' code is loaded only now. */
export async function sharedPool(): Promise<Pool> {
  const { source } = await import('embedded:solver-worker');
  return (shared ??= new Pool((listener) => startThread(source, listener)));
}

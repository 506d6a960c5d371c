import { Failure } from '../../core/failure.ts';
import { failureOf } from './failures.ts';
import type { Call, Reply } from './protocol.ts';

/** A cancelled job may run on for this long: most end sooner than a new worker would load. */
const GRACE_MS = 250;
const MOST_WORKERS = 3;
const TRY_AGAIN = { label: 'Try again' };

export interface JobOptions<Progress = never> {
  /** Aborting rejects the job at once with the signal's reason; nothing more is heard from it. */
  signal?: AbortSignal;
  progress?(value: Progress): void;
}

interface Job extends JobOptions<unknown> {
  call: Call;
  resolve(value: unknown): void;
  reject(error: unknown): void;
  retried?: boolean;
}

/** A worker, with what hears its replies and its death while it has a job. */
interface Hand {
  worker: Worker;
  listener?: { hear(reply: Exclude<Reply, { type: 'alive' }>): void; died(): void };
}

let idle: Hand[] = [];
const waiting: Job[] = [];
let running = 0;

function spawn(): Hand {
  const hand: Hand = { worker: new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }) };
  function died(): void {
    hand.worker.terminate();
    idle = idle.filter((other) => other !== hand);
    hand.listener?.died();
  }
  hand.worker.onerror = (event) => {
    event.preventDefault();
    died();
  };
  hand.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    if (data.type === 'alive') void navigator.locks.request(data.lock, died);
    else hand.listener?.hear(data);
  };
  return hand;
}

function run(job: Job, hand: Hand): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const abandon = (): void => {
    timer = setTimeout(release, GRACE_MS, false);
  };
  function release(sound: boolean): void {
    clearTimeout(timer);
    job.signal?.removeEventListener('abort', abandon);
    hand.listener = undefined;
    if (sound) idle.push(hand);
    else hand.worker.terminate();
    running--;
    dispatch();
  }

  job.signal?.addEventListener('abort', abandon);
  hand.listener = {
    hear(reply) {
      if (reply.type === 'progress') {
        if (!job.signal?.aborted) job.progress?.(reply.value);
        return;
      }
      if (reply.type === 'done') job.resolve(reply.value);
      else job.reject(failureOf(reply.failure));
      release(true);
    },
    died() {
      // Whatever ended this worker may have struck the idle ones too.
      for (const { worker } of idle.splice(0)) worker.terminate();
      if (job.retried)
        job.reject(
          new Failure('undecided', 'The calculation stopped twice.', 'Your draft is intact.', undefined, TRY_AGAIN),
        );
      else waiting.unshift({ ...job, retried: true });
      release(false);
    },
  };
  running++;
  hand.worker.postMessage(job.call);
}

function dispatch(): void {
  while (running < MOST_WORKERS) {
    const job = waiting.shift();
    if (!job) return;
    if (!job.signal?.aborted) run(job, idle.pop() ?? spawn());
  }
}

/** Runs a call in a free worker. If that worker dies, the call is made once more in a new one. */
export function callWorker(call: Call, options: JobOptions<unknown> = {}): Promise<unknown> {
  const { signal } = options;
  let stop = (): void => {};
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    stop = () => reject(signal?.reason);
    signal?.addEventListener('abort', stop);
    waiting.push({ ...options, call, resolve, reject });
    dispatch();
  }).finally(() => signal?.removeEventListener('abort', stop));
}

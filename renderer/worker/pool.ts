import { Failure } from '../../core/failure.ts';
import { failureOf } from './failures.ts';
import type { Call, Reply } from './protocol.ts';

/** A cancelled job may run on for this long: most end sooner than a new worker would load. */
const GRACE_MS = 250;
const MOST_WORKERS = 3;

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

const idle: Worker[] = [];
const waiting: Job[] = [];
let running = 0;

function spawn(): Worker {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.onerror = (event) => event.preventDefault();
  return worker;
}

function run(job: Job, worker: Worker): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const abandon = (): void => {
    timer = setTimeout(release, GRACE_MS, false);
  };
  function release(sound: boolean): void {
    clearTimeout(timer);
    job.signal?.removeEventListener('abort', abandon);
    worker.onmessage = null;
    // A worker that dies while idle leaves the pool quietly.
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      if (idle.includes(worker)) idle.splice(idle.indexOf(worker), 1);
    };
    if (sound) idle.push(worker);
    else worker.terminate();
    running--;
    dispatch();
  }

  job.signal?.addEventListener('abort', abandon);
  worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    if (data.type === 'progress') {
      if (!job.signal?.aborted) job.progress?.(data.value);
      return;
    }
    if (data.type === 'done') job.resolve(data.value);
    else job.reject(failureOf(data.failure));
    release(true);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    if (job.retried) {
      job.reject(new Failure('undecided', 'The calculation stopped twice.', 'Your draft is intact. Try again.'));
    } else waiting.unshift({ ...job, retried: true });
    release(false);
  };
  running++;
  worker.postMessage(job.call);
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

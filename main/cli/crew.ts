// Shares a search's tasks among threads, without leaving the one synchronous call that the search is.

import { realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker, workerData } from 'node:worker_threads';
import type { Fit } from '../../core/design/dyads/sketch/descent.ts';
import type { SketchRequest } from '../../core/design/dyads/sketch/setting.ts';
import { type Crew, performerOf, type Task } from '../../core/design/dyads/sketch/tasks.ts';

/** Each thread takes about 60 MB, and a round has too few tasks for more. */
const MOST_THREADS = 4;
/** A task that a helper took and has not answered by then is done here after all. */
const PATIENCE_MS = 10_000;
/** In a batch's shared counters: how many tasks were taken, and how many the helpers have finished. */
const [TAKEN, FINISHED] = [0, 1];

interface Batch {
  id: number;
  /** Only with the first batch for it. */
  request?: SketchRequest;
  tasks: readonly Task[];
  counters: Int32Array;
}

/** Whoever is free takes the next task. */
function takeTasks({ tasks, counters }: Batch, work: (index: number) => void): void {
  for (let index = Atomics.add(counters, TAKEN, 1); index < tasks.length; index = Atomics.add(counters, TAKEN, 1))
    work(index);
}

/** What a helper thread runs. */
export function help(): void {
  const port: MessagePort = workerData;
  let perform: ReturnType<typeof performerOf>;
  port.on('message', (batch: Batch) => {
    if (batch.request) perform = performerOf(batch.request);
    takeTasks(batch, (index) => {
      port.postMessage({ id: batch.id, index, fits: perform(batch.tasks[index]) });
      Atomics.add(batch.counters, FINISHED, 1);
      Atomics.notify(batch.counters, FINISHED);
    });
  });
}

function startHelper(): MessagePort {
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(realpathSync(process.argv[1]), {
    workerData: port2,
    transferList: [port2],
    env: { ...process.env, NODE_OPTIONS: '' },
    execArgv: [],
  });
  // Its tasks fall back to this thread, which then meets any fault in them itself.
  worker.on('error', () => {}).unref();
  return port1;
}

/** The helpers start with the first batch, so other searches pay nothing. */
export function crewOf(threads = availableParallelism()): Crew {
  let [ports, known, id]: [MessagePort[] | undefined, SketchRequest | undefined, number] = [undefined, undefined, 0];
  return (request, tasks, own) => {
    ports ??= Array.from({ length: Math.min(threads, MOST_THREADS) - 1 }, startHelper);
    const counters = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
    const batch = { id: ++id, request: request === known ? undefined : request, tasks, counters };
    known = request;
    for (const port of ports) port.postMessage(batch);
    const results = new Map<number, Fit[]>();
    takeTasks(batch, (index) => results.set(index, own(tasks[index])));
    for (
      let done = Atomics.load(counters, FINISHED);
      results.size + done < tasks.length;
      done = Atomics.load(counters, FINISHED)
    ) {
      if (Atomics.wait(counters, FINISHED, done, PATIENCE_MS) === 'timed-out') break;
    }
    for (const port of ports) {
      for (let reply = receiveMessageOnPort(port); reply; reply = receiveMessageOnPort(port)) {
        if (reply.message.id === id) results.set(reply.message.index, reply.message.fits);
      }
    }
    return tasks.map((task, index) => results.get(index) ?? own(task));
  };
}

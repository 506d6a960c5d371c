import { vi } from 'vitest';
import { reportOf } from '../../renderer/worker/failures.ts';

/** Stands for the browser's Worker. It holds each call until the test lets it end, in any order. */
export class FakeWorker {
  static all = [];
  static busy = () => FakeWorker.all.filter((worker) => worker.call && !worker.terminated);
  call = undefined;
  terminated = false;
  onmessage = null;
  onerror = null;

  constructor() {
    FakeWorker.all.push(this);
  }

  postMessage(call) {
    this.call = structuredClone(call);
  }

  terminate() {
    this.terminated = true;
  }

  report(value) {
    this.onmessage?.({ data: { type: 'progress', value } });
  }

  async finish(jobs) {
    const { name, args } = this.call;
    this.call = undefined;
    let data: unknown;
    try {
      data = { type: 'done', value: jobs[name](...args) };
    } catch (error) {
      data = { type: 'failed', failure: reportOf(error) };
    }
    this.onmessage?.({ data: structuredClone(data) });
    await vi.advanceTimersByTimeAsync(0);
  }

  async die() {
    this.onerror?.({ preventDefault() {} });
    await vi.advanceTimersByTimeAsync(0);
  }
}

export async function finishAll(jobs) {
  await vi.advanceTimersByTimeAsync(200);
  while (FakeWorker.busy().length) await FakeWorker.busy()[0].finish(jobs);
}

vi.stubGlobal('Worker', FakeWorker);
vi.useFakeTimers();

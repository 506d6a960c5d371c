import { afterEach, expect, test, vi } from 'vitest';
import { Failure } from '../../../core/failure.ts';
import { jobsOf } from '../../../renderer/worker/jobs.ts';
import { FakeWorker, finishAll } from '../fake-worker.ts';

const functions = {
  double: (n) => 2 * n,
  refuse() {
    throw new Failure('input', 'No.', 'Yes.', { column: 3 });
  },
};
const jobs = jobsOf<typeof functions>('test');
const outcome = (promise) => promise.catch((error) => error);

afterEach(() => finishAll(functions));

test('more jobs than workers all end, each with its own answer', async () => {
  const answers = Promise.all([1, 2, 3, 4, 5, 6, 7].map((n) => jobs.double([n])));
  expect(FakeWorker.busy()).toHaveLength(3);
  await finishAll(functions);
  expect(await answers).toEqual([2, 4, 6, 8, 10, 12, 14]);
});

test('a failure arrives as a Failure, with its culprit', async () => {
  const result = outcome(jobs.refuse([]));
  await finishAll(functions);
  expect(await result).toBeInstanceOf(Failure);
  expect(await result).toMatchObject({ reason: 'No.', remedy: 'Yes.', culprit: { column: 3 } });
});

test('a cancelled job rejects at once, reports nothing more, and loses its worker if it runs on', async () => {
  const controller = new AbortController();
  const progress = vi.fn();
  const result = outcome(jobs.double([1], { signal: controller.signal, progress }));
  const [worker] = FakeWorker.busy();
  worker.report('before');
  controller.abort();
  worker.report('after');
  expect((await result).name).toBe('AbortError');
  expect(progress.mock.calls).toEqual([['before']]);
  expect(worker.terminated).toBe(false);
  await vi.advanceTimersByTimeAsync(1000);
  expect(worker.terminated).toBe(true);
});

test('a job outlives one death of its worker, and explains a second', async () => {
  const survivor = jobs.double([21]);
  await FakeWorker.busy()[0].die();
  await finishAll(functions);
  expect(await survivor).toBe(42);

  const doomed = outcome(jobs.double([1]));
  await FakeWorker.busy()[0].die();
  await FakeWorker.busy()[0].die();
  expect((await doomed).reason).toMatch(/stopped/);
});

test('the second try is made in a new worker, though others are idle', async () => {
  const warm = Promise.all([1, 2, 3].map((n) => jobs.double([n])));
  await finishAll(functions);
  await warm;
  const old = [...FakeWorker.all];
  void jobs.double([4]);
  await FakeWorker.busy()[0].die();
  expect(FakeWorker.busy().map((worker) => old.includes(worker))).toEqual([false]);
});

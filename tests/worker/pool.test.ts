import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { PATIENCE_MS } from '../../src/worker/channel.ts';
import { createPool, poolSize } from '../../src/worker/pool.ts';
import { heldWorkers } from './poolWorkers.ts';

const PIECES = [...Array(50).keys()];

function setUp() {
  const workers = heldWorkers();
  const pool = createPool(2, workers.open);
  const start = () => {
    const task = { done: [] as number[], onCrash: vi.fn() };
    pool.run({
      pieces: PIECES,
      job: async (_, batch) => batch,
      onResult: (result) => task.done.push(...result),
      onCrash: task.onCrash,
    });
    return task;
  };
  return { workers, pool, start };
}

const sorted = (pieces: number[]): number[] => pieces.toSorted((a, b) => a - b);

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

it('is sized to the machine', () => {
  expect([NaN, 1, 2, 4, 64].map(poolSize)).toEqual([1, 1, 2, 3, 8]);
});

it('shares the pieces out, each once', async () => {
  const { workers, start } = setUp();
  const task = start();
  expect(workers.busy()).toHaveLength(2);
  await workers.answerUntil();
  expect(sorted(task.done)).toEqual(PIECES);
});

it('never delivers the results of a replaced task', async () => {
  const { workers, start } = setUp();
  const [old, latest] = [start(), start()];
  await workers.answerUntil();
  expect(old.done).toEqual([]);
  expect(sorted(latest.done)).toEqual(PIECES);
});

it('ends workers that are stuck on a replaced task, and no others', async () => {
  const { workers, start } = setUp();
  start();
  const [quick, stuck] = workers.busy();
  const latest = start();
  await workers.end(quick);
  vi.advanceTimersByTime(PATIENCE_MS);
  expect([quick.isOpen, stuck.isOpen]).toEqual([true, false]);
  await workers.answerUntil();
  expect(sorted(latest.done)).toEqual(PIECES);
});

it('falls idle while paused, even in a long run, and loses nothing', async () => {
  const { workers, pool, start } = setUp();
  const task = start();
  pool.setPaused(true);
  await workers.end(workers.busy()[0]);
  vi.advanceTimersByTime(PATIENCE_MS);
  expect(workers.busy()).toEqual([]);
  pool.setPaused(false);
  await workers.answerUntil();
  expect(sorted(task.done)).toEqual(PIECES);
});

it('repeats the batch of a crashed worker', async () => {
  const { workers, start } = setUp();
  const task = start();
  await workers.end(workers.busy()[0], 'crash');
  await workers.answerUntil();
  expect(task.onCrash.mock.calls).toEqual([['out of memory', true]]);
  expect(sorted(task.done)).toEqual(PIECES);
});

it('gives up at a second crash', async () => {
  const { workers, start } = setUp();
  const task = start();
  await workers.end(workers.busy()[0], 'crash');
  await workers.end(workers.busy()[0], 'crash');
  expect(task.onCrash).toHaveBeenLastCalledWith('out of memory', false);
  expect(workers.living()).toEqual([]);
});

it('leaves no worker or timer when closed', async () => {
  const { workers, pool, start } = setUp();
  const task = start();
  const [late] = workers.busy();
  pool.close();
  await workers.end(late);
  expect([task.done, workers.living(), vi.getTimerCount()]).toEqual([[], [], 0]);
});

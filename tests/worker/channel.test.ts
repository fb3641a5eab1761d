import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { createChannel, PATIENCE_MS } from '../../src/worker/channel.ts';

/** A channel whose jobs end when the test says so. */
function harness(keepsOvertaken = false) {
  const jobs: { request: string; finish(): void; crash(): void }[] = [];
  const seen = {
    answers: [] as string[],
    activities: [] as string[],
    retries: [] as boolean[],
    closed: 0,
  };
  const channel = createChannel<string, string>(
    {
      job: (_, request) =>
        new Promise((resolve, reject) =>
          jobs.push({
            request,
            finish: () => resolve(request),
            crash: () => reject(new Error('gone')),
          }),
        ),
      onAnswer: (answer) => seen.answers.push(answer),
      onActivity: (activity) => seen.activities.push(activity),
      onCrash: (_, willRetry) => seen.retries.push(willRetry),
      keepsOvertaken: () => keepsOvertaken,
    },
    () => ({ call: (job) => job(null as never), close: () => seen.closed++ }),
  );
  const end = async (place: number, how: 'finish' | 'crash' = 'finish') => {
    jobs[place][how]();
    await vi.advanceTimersByTimeAsync(0);
  };
  return { channel, seen, end, started: () => jobs.map(({ request }) => request) };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe('a channel', () => {
  it('skips to the latest request, and drops the stale answer', async () => {
    const { channel, seen, end, started } = harness();
    for (const request of 'abc') channel.submit(request);
    await end(0);
    await end(1);
    expect(started()).toEqual(['a', 'c']);
    expect(seen.answers).toEqual(['c']);
  });

  it('passes on the frames of a drag in order', async () => {
    const { channel, seen, end } = harness(true);
    for (const request of 'abc') channel.submit(request);
    await end(0);
    await end(1);
    expect(seen.answers).toEqual(['a', 'c']);
  });

  it('kills a slow job for a newer request, and ignores its late answer', async () => {
    const { channel, seen, end } = harness(true);
    channel.submit('slow');
    await vi.advanceTimersByTimeAsync(PATIENCE_MS);
    channel.submit('new');
    await end(1);
    await end(0);
    expect(seen).toMatchObject({ answers: ['new'], activities: ['slow', 'idle'], closed: 1 });
  });

  it('cancels a job by ending its worker', async () => {
    const { channel, seen, end } = harness();
    channel.submit('a');
    channel.cancel();
    await end(0);
    expect(seen).toMatchObject({ answers: [], activities: ['cancelled'], closed: 1 });
  });

  it('restarts a crashed worker with the same request', async () => {
    const { channel, seen, end } = harness();
    channel.submit('a');
    await end(0, 'crash');
    await end(1);
    expect(seen).toMatchObject({ answers: ['a'], retries: [true] });
  });

  it('gives up on a request that crashes twice', async () => {
    const { channel, seen, end, started } = harness();
    channel.submit('a');
    await end(0, 'crash');
    await end(1, 'crash');
    expect(started()).toEqual(['a', 'a']);
    expect(seen).toMatchObject({ retries: [true, false], activities: ['failed'] });
  });
});

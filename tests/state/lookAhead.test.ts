import { expect, it, vi } from 'vitest';
import { DEFAULT_SETTINGS } from '../../src/engine/solver/settings.ts';
import { lookAhead, readyAnswer, stopLookingAhead } from '../../src/state/lookAhead.ts';
import type { FrameRequest } from '../../src/worker/frame.ts';

const shown: FrameRequest = {
  problem: 'min x^2',
  settings: DEFAULT_SETTINGS,
  step: 3,
  field: 'smoothed',
  axes: [0, 1],
  zoom: null,
  aspect: 1,
};
const answerTo = ({ step }: FrameRequest) => ({
  run: null,
  index: step - 1,
  pictures: null,
  ground: null,
});

it('has the neighbours of a step ready, and only for the very same request', async () => {
  vi.useFakeTimers();
  lookAhead(shown, answerTo(shown), 3, async (request) => answerTo(request));
  await vi.runAllTimersAsync();
  expect([1, 2, 3, 4].map((step) => readyAnswer({ ...shown, step })?.index)).toEqual([
    undefined,
    1,
    2,
    undefined,
  ]);
  expect(readyAnswer({ ...shown, step: 2, field: 'exact' })).toBeUndefined();
});

it('asks for nothing when another change comes first', async () => {
  vi.useFakeTimers();
  const compute = vi.fn();
  lookAhead(shown, answerTo(shown), 9, compute);
  stopLookingAhead();
  await vi.runAllTimersAsync();
  expect(compute).not.toHaveBeenCalled();
});

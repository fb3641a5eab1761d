import { describe, expect, it } from 'vitest';
import { METHOD_NAMES } from '../../../src/engine/methods/index.ts';
import { solved } from './run.ts';

const SETTINGS = [...METHOD_NAMES.map((method) => ({ method })), { k: 0.6 }, { k: 2 }, { k: 3 }];

describe.each(SETTINGS)('with %j', (settings) => {
  const statusOf = (text) => solved(text, settings, { recordSteps: false }).run.status;

  it.each([
    'minimize -1/x; x >= 0; start 1',
    'maximize 1/x + 1/y; x + y <= 1; x, y >= 0; start (0.2, 0.3)',
    'maximize tan(x); 0 <= x <= pi/2; start 1',
  ])('a pole on the boundary is no optimum: %s', (text) => {
    expect(statusOf(text)).not.toBe('converged');
  });

  it.each(['minimize 5; x + y >= 1; start (2, 2)', 'minimize 1/x; x >= 0; start 1'])(
    'an objective with a lower bound is not unbounded: %s',
    (text) => {
      expect(statusOf(text)).not.toBe('unbounded');
    },
  );

  it('a steep objective is not left at what the tolerance allows', () => {
    // x = −10⁻⁶ would pass the test of feasibility, with f = −10.
    const { run } = solved('minimize 1e7 x; x >= 0; start 1', settings);
    expect(run.status).toBe('converged');
    expect(Math.abs(run.f)).toBeLessThan(1.001e-3);
  });
});

it('a run that closes in on a pole from outside ends as undefined', () => {
  expect(solved('minimize -1/x; x >= 0', { k: 2 }).run.status).toBe('undefined');
});

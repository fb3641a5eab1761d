import { expect, it } from 'vitest';
import { corner } from '../../../src/content/lessons/corner.ts';
import { gradientAtEnd, play } from './play.ts';

// Across the line, f = 1 + (2 − g)²/2, so a minimiser has 2 − g = ρ p′(g).

it('moves x¹ from beside (2, 1) to (1.5, 0.5), leaving a violation of 2 − ρ', () => {
  const { before, after, solveWith, answer } = play(corner, 'A price for crossing the line');
  expect(before.iteration.x).toEqual([expect.closeTo(2, 1), expect.closeTo(1, 1)]);
  expect(after.iteration.x).toEqual([expect.closeTo(1.5, 6), expect.closeTo(0.5, 6)]);
  expect(answer).toContain('(1.5, 0.5)');
  for (const rho of [0.3, 1, 1.7]) {
    expect(solveWith({ rho }).iteration.violation).toBeCloseTo(2 - rho, 6);
  }
});

it('takes several times the steps on the corner, and never sees a small gradient', () => {
  const { before, after } = play(corner, 'Into the corner');
  expect(before.iteration.stepCount).toBeLessThan(10);
  expect(gradientAtEnd(before)).toBeLessThan(1e-5);
  expect(after.iteration.constraints[0]).toBeCloseTo(0, 8);
  expect(after.iteration.stepCount).toBeGreaterThanOrEqual(3 * before.iteration.stepCount);
  expect(after.iteration.stop).toBe('no-progress');
  const { steps } = after.iteration;
  expect(Math.min(...steps.map(({ gradientNorm }) => gradientNorm))).toBeGreaterThan(1);
  expect(new Set(steps.slice(5).map(({ x }) => x[0] + x[1] > 1)).size).toBe(2);
});

it('takes fewer steps in a wide band, and ends 0.12 beyond the constraint', () => {
  const { before, after, answer } = play(corner, 'Round it off');
  expect(gradientAtEnd(before)).toBeLessThan(1e-4);
  expect(after.iteration.stepCount).toBeLessThan(before.iteration.stepCount);
  expect(after.iteration.violation).toBeCloseTo(0.12, 2);
  expect(answer).toContain('0.12');
});

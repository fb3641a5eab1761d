import { expect, it } from 'vitest';
import { localMinima } from '../../../src/content/lessons/localMinima.ts';
import { play } from './play.ts';

/** From the paper's Table 1. */
const BEST = { f: 1.837548, x: [0.72536, 0.399259] };

it('converges to a higher hollow when x¹ is feasible at once', () => {
  const { before, after } = play(localMinima, 'A field of hollows');
  expect(before.iteration.x).toEqual([expect.closeTo(-1.078642, 5), expect.closeTo(1.095343, 5)]);
  expect(before.run.f).toBeCloseTo(BEST.f, 6);
  expect(after.iteration.violation).toBeLessThanOrEqual(1e-6);
  expect(after.run.status).toBe('converged');
  expect(after.run.f).toBeGreaterThan(BEST.f + 0.1);
});

it('leaves the same x¹ for another hollow when N changes, with no trend', () => {
  const { before, after, solveWith } = play(localMinima, 'A matter of luck');
  expect(before.iteration.x[0] - before.run.iterations[0].x[0]).toBeGreaterThan(1);
  expect(after.run.iterations[0].x).toEqual(before.run.iterations[0].x);
  expect(after.run.f).toBeGreaterThan(BEST.f + 0.1);
  const ends = [1.2, 1.5, 2, 3, 5, 10, 30].map((N) => solveWith({ N }).run.f);
  const changes = ends.slice(1).map((f, at) => f - ends[at]);
  expect(Math.min(...changes)).toBeLessThan(-0.1);
  expect(Math.max(...changes)).toBeGreaterThan(0.1);
});

it('reaches the best value for both N by searching, at several times the cost', () => {
  const { before, after, solveWith } = play(localMinima, 'Search globally');
  expect(before.iteration.x).toEqual(BEST.x.map((value) => expect.closeTo(value, 3)));
  expect(before.run.f).toBeCloseTo(BEST.f, 6);
  expect(after.run.f).toBeCloseTo(BEST.f, 6);
  expect(after.run.evaluations).toBeGreaterThan(3 * solveWith({ global: false }).run.evaluations);
});

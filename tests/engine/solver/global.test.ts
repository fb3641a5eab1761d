import { expect, it } from 'vitest';
import { PAPER_RUNS } from '../../../src/content/paperRuns.ts';
import { solvedEntry } from './run.ts';

// With a large ρ₀ there is one iteration, and so one chance to find the best of many small basins.
it.each([1, 100, 1e5])('the global search finds the optimum of Example 1 with ρ₀ = %d', (rho) => {
  for (const start of [
    [1.45, 0.75],
    [2, 2],
    [0, 0],
  ]) {
    const { run } = solvedEntry(PAPER_RUNS[0], { rho, start, global: true });
    expect(run.f).toBeCloseTo(1.837548, 5);
  }
});

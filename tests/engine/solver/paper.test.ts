import { describe, expect, it } from 'vitest';
import { OPENING } from '../../../src/content/teachingProblems.ts';
import { runs } from '../../fixtures/paper-tables.json';
import { distance, safeguardKinds, solved, solvedEntry } from './run.ts';

const [first, second, ...third] = runs;

function repeat({ problem, k, epsilon0, rho0, N, eta }, settings = {}) {
  return solved(problem, { k, epsilon: epsilon0, rho: rho0, N, eta, ...settings }).run;
}

function expectAsPrinted(iteration, { rho, epsilon, printed }) {
  expect(iteration.rho / rho).toBeCloseTo(1, 12);
  expect(iteration.epsilon / epsilon).toBeCloseTo(1, 12);
  expect(distance(printed.x, iteration.x)).toBeLessThan(1e-6);
  expect(Math.abs(iteration.f - printed.f)).toBeLessThan(1e-6);
}

describe('Example 1', () => {
  const run = repeat(first);

  it('has row 1 as printed, outside the bounds', () => {
    expectAsPrinted(run.iterations[0], first.rows[0]);
    expect(distance(first.rows[0].printed.g, run.iterations[0].constraints)).toBeLessThan(1e-5);
  });

  it('ends at f = 1.837548, with no safeguard', () => {
    expect(run.status).toBe('converged');
    expect(run.f).toBeCloseTo(1.837548, 6);
    expect(distance(run.x, first.optimum.x)).toBeLessThan(1e-5);
    expect(safeguardKinds(run)).toEqual([]);
  });
});

describe('Example 2', () => {
  it.each(['smoothed', 'unsmoothed'])(
    'ends at f = 117 with %s equalities, unshifted',
    (equalities) => {
      const run = repeat(second, { equalities });
      expect(run.status).toBe('converged');
      expect(Math.abs(run.f - 117)).toBeLessThan(1e-4);
      expect(run.iterations.at(-1).subproblem).toMatchObject({ shift: 0, objectiveScale: 1 });
    },
  );

  it('has the recomputed f in rows 1 to 3 with unsmoothed equalities', () => {
    const { iterations } = repeat(second, { equalities: 'unsmoothed' });
    expectAsPrinted(iterations[0], second.rows[0]);
    second.rows.forEach((row, j) => {
      expect(iterations[j].f).toBeCloseTo(row.minimiserWithUnsmoothedEqualities.f, 6);
    });
  });
});

describe.each(third)('Example 3, tables $tables', (paper) => {
  const run = repeat(paper);

  it('has rows 1 and 2 as printed', () => {
    for (const j of [0, 1]) expectAsPrinted(run.iterations[j], paper.rows[j]);
  });

  it('finds the minimiser and the multipliers of each subproblem', () => {
    run.iterations.forEach(({ x, multipliers }, j) => {
      expect(distance(x, paper.rows[j].minimiser.x)).toBeLessThan(1e-7);
      expect(distance(multipliers, paper.rows[j].minimiser.multipliers)).toBeLessThan(1e-5);
    });
  });

  it('ends at f = 944.215652 in three iterations, with no safeguard', () => {
    expect(run.status).toBe('converged');
    expect(run.iterations).toHaveLength(3);
    expect(Math.abs(run.f - 944.215652)).toBeLessThan(1e-6);
    expect(safeguardKinds(run)).toEqual([]);
  });
});

describe('the opening problem', () => {
  it('takes five iterations to (1.280625, 0.6)', () => {
    const { run } = solvedEntry(OPENING);
    expect(run.status).toBe('converged');
    expect(run.iterations).toHaveLength(5);
    expect(distance(run.x, [1.280625, 0.6])).toBeLessThan(1e-6);
    expect(safeguardKinds(run)).toEqual([]);
  });
});

import { describe, expect, it } from 'vitest';
import { problems } from '../../fixtures/problems.json';
import { reaches, solved } from './run.ts';

function misses(settings) {
  return problems
    .filter(({ problem, fStar }) => {
      const { run } = solved(problem, settings, { recordSteps: false });
      return !(run.status === 'converged' && reaches(run, fStar));
    })
    .map(({ id }) => id);
}

describe('the 81 published problems', () => {
  // The first three end at another local minimum. g21 has an infinite slope at its optimum.
  it('are solved from their starts with the defaults, but for the known misses', () => {
    expect(problems).toHaveLength(81);
    expect(misses({})).toEqual(['hs055', 'g08', 'g13', 'g21']);
  });

  it('are solved by the global search, but for the known miss', () => {
    expect(misses({ global: true })).toEqual(['g21']);
  });
});

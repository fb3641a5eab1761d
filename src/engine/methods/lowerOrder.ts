import { positivePower } from './positivePower.ts';
import type { Method } from './types.ts';

export const lowerOrder: Method = {
  label: 'Lower order',
  summary: 'For k < 1 it is exact at any ρ near a solution, at the price of a cusp.',
  uses: ['k', 'rho', 'N'],
  tex: {
    subproblem: String.raw`F = f + \rho \sum_i p^k(g_i)`,
    term: String.raw`p^k(t) = \max(t, 0)^k`,
  },
  raisesObjective: false,
  term: ({ k }) => positivePower(k),
  exactTerm: ({ k }) => positivePower(k),
};

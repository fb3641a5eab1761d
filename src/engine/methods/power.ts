import { positivePower } from './positivePower.ts';
import type { Method } from './types.ts';

export const power: Method = {
  label: 'Unsmoothed k-th power',
  summary: 'The function that the paper smooths, left as it is: nonsmooth for k ≤ 1.',
  uses: ['k', 'rho', 'N'],
  tex: {
    subproblem: String.raw`F = f^k + \rho \sum_i p^k(g_i)`,
    term: String.raw`p^k(t) = \max(t, 0)^k`,
  },
  raisesObjective: true,
  term: ({ k }) => positivePower(k),
  exactTerm: ({ k }) => positivePower(k),
};

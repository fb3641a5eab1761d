import { positivePower } from './positivePower.ts';
import type { Method } from './types.ts';

export const quadratic: Method = {
  label: 'Quadratic',
  summary: 'Smooth but never exact: the violation falls only like 1/ρ.',
  uses: ['rho', 'N'],
  tex: {
    subproblem: String.raw`F = f + \rho \sum_i p(g_i)`,
    term: String.raw`p(t) = \max(t, 0)^2`,
  },
  raisesObjective: false,
  term: () => positivePower(2),
  exactTerm: () => positivePower(1),
};

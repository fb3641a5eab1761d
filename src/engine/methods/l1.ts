import { positivePower } from './positivePower.ts';
import type { Method } from './types.ts';

export const l1: Method = {
  label: 'ℓ₁ exact',
  summary: 'Exact once ρ exceeds every multiplier, but with a corner just where the answer lies.',
  uses: ['rho', 'N'],
  tex: {
    subproblem: String.raw`F = f + \rho \sum_i p(g_i)`,
    term: String.raw`p(t) = \max(t, 0)`,
  },
  raisesObjective: false,
  term: () => positivePower(1),
  exactTerm: () => positivePower(1),
};

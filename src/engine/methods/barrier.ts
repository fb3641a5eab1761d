import { positivePower } from './positivePower.ts';
import type { Method } from './types.ts';

export const barrier: Method = {
  label: 'Log barrier',
  summary: 'Stays strictly inside the feasible region, behind a wall that thins as ρ grows.',
  uses: ['rho', 'N'],
  tex: {
    subproblem: String.raw`F = f + \frac{1}{\rho} \sum_i p(g_i)`,
    term: String.raw`p(t) = -\ln(-t)`,
  },
  raisesObjective: false,
  term: () => ({
    value: (t) => (t >= 0 ? Infinity : -Math.log(-t)),
    slope: (t) => (t >= 0 ? Infinity : -1 / t),
    curvature: (t) => (t >= 0 ? Infinity : 1 / (t * t)),
    kinked: false,
    flatInside: false,
  }),
  exactTerm: () => positivePower(1),
  weight: (rho) => 1 / rho,
  interiorOnly: true,
};

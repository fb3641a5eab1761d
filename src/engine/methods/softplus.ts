import { positivePower } from './positivePower.ts';
import type { Method } from './types.ts';

export const softplus: Method = {
  label: 'Softplus',
  summary: 'Smooth to every order and at most ε ln 2 above ℓ₁; it pushes from inside as well.',
  uses: ['epsilon', 'rho', 'N', 'eta'],
  tex: {
    subproblem: String.raw`F_\varepsilon = f + \rho \sum_i p_\varepsilon(g_i)`,
    term: String.raw`p_\varepsilon(t) = \varepsilon \ln\left(1 + e^{t/\varepsilon}\right)`,
  },
  raisesObjective: false,
  term({ epsilon }) {
    // Never positive in the exponent, so it cannot overflow.
    const decay = (t: number): number => Math.exp(-Math.abs(t) / epsilon);
    return {
      value: (t) => Math.max(t, 0) + epsilon * Math.log1p(decay(t)),
      slope: (t) => 1 / (1 + Math.exp(-t / epsilon)),
      curvature: (t) => decay(t) / (epsilon * (1 + decay(t)) ** 2),
      kinked: false,
      flatInside: false,
    };
  },
  exactTerm: () => positivePower(1),
};

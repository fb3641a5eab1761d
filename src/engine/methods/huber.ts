import { positivePower } from './positivePower.ts';
import type { Method } from './types.ts';

export const huber: Method = {
  label: 'Linear-quadratic (Huber)',
  summary: 'The ℓ₁ penalty with a parabola of width ε in place of its corner.',
  uses: ['epsilon', 'rho', 'N', 'eta'],
  tex: {
    subproblem: String.raw`F_\varepsilon = f + \rho \sum_i p_\varepsilon(g_i)`,
    term: String.raw`p_\varepsilon(t) = \begin{cases} 0 & t \le 0 \\ t^2 / (2\varepsilon) & t \le \varepsilon \\ t - \varepsilon / 2 & t > \varepsilon \end{cases}`,
  },
  raisesObjective: false,
  term: ({ epsilon }) => ({
    value: (t) => (t <= 0 ? 0 : t <= epsilon ? (t * t) / (2 * epsilon) : t - epsilon / 2),
    slope: (t) => (t <= 0 ? 0 : Math.min(t / epsilon, 1)),
    curvature: (t) => (t > 0 && t <= epsilon ? 1 / epsilon : 0),
    kinked: false,
    flatInside: true,
  }),
  exactTerm: () => positivePower(1),
};

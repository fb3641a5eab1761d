import { positivePower } from './positivePower.ts';
import type { Method } from './types.ts';

export const chks: Method = {
  label: 'CHKS',
  summary: 'A hyperbola at most ε above ℓ₁, whose push from inside fades only slowly.',
  uses: ['epsilon', 'rho', 'N', 'eta'],
  tex: {
    subproblem: String.raw`F_\varepsilon = f + \rho \sum_i p_\varepsilon(g_i)`,
    term: String.raw`p_\varepsilon(t) = \tfrac12 \left(t + \sqrt{t^2 + 4\varepsilon^2}\right)`,
  },
  raisesObjective: false,
  term({ epsilon }) {
    const twiceSquare = 2 * epsilon * epsilon;
    const root = (t: number): number => Math.sqrt(t * t + 2 * twiceSquare);
    // t + root cancels for t ≪ 0; multiplying by its conjugate avoids that.
    const value = (t: number): number => (t < 0 ? twiceSquare / (root(t) - t) : (t + root(t)) / 2);
    return {
      value,
      slope: (t) => value(t) / root(t),
      curvature: (t) => twiceSquare / root(t) ** 3,
      kinked: false,
      flatInside: false,
    };
  },
  exactTerm: () => positivePower(1),
};

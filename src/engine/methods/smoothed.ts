import { positivePower, powerOf } from './positivePower.ts';
import type { Method, Term, TermParameters } from './types.ts';

/** The paper's formula (6), written in t/ε so that it neither overflows nor cancels for tiny ε. */
function smoothedPower({ k, epsilon }: TermParameters): Term {
  const exact = positivePower(k);
  const toTwoK = powerOf(2 * k);
  const toTwoKLessOne = powerOf(2 * k - 1);
  const epsilonToK = exact.value(epsilon);
  const edgeValue = (epsilonToK + epsilon / k) / 2;
  const edgeSlope = exact.slope(epsilon) + 1;
  const offset = (epsilon / k - epsilonToK) / 2;
  return {
    value(t) {
      if (t <= 0) return 0;
      if (t <= epsilon) return edgeValue * toTwoK(t / epsilon);
      return exact.value(t) + epsilon * Math.log(t / epsilon) + offset;
    },
    slope(t) {
      if (t <= 0) return 0;
      if (t <= epsilon) return edgeSlope * toTwoKLessOne(t / epsilon);
      return exact.slope(t) + epsilon / t;
    },
    curvature(t) {
      if (t <= 0) return 0;
      if (t <= epsilon) return ((2 * k - 1) * edgeSlope * toTwoKLessOne(t / epsilon)) / t;
      return exact.curvature(t) - epsilon / t / t;
    },
    kinked: k <= 0.5,
    flatInside: true,
  };
}

/** The t > 0 beyond which p_ε^k lies above p^k. Infinity where that is too large for a double. */
export function crossing(k: number, epsilon: number): number {
  const ratio = epsilon ** (k - 1);
  return ratio >= 1 / k
    ? epsilon * Math.exp((ratio - 1 / k) / 2)
    : epsilon * (2 / (1 + 1 / (k * ratio))) ** (1 / k);
}

/** The maximum over t of p^k − p_ε^k. */
export function largestGap(k: number, epsilon: number): number {
  return epsilon ** k / (2 * (1 + epsilon ** (1 - k) / k));
}

export const smoothed: Method = {
  label: 'Smoothed k-th power',
  summary: 'The paper’s method: the k-th power penalty, with its corner rounded over a width ε.',
  uses: ['k', 'epsilon', 'rho', 'N', 'eta'],
  tex: {
    subproblem: String.raw`F_\varepsilon = f^k + \rho \sum_i p_\varepsilon^k(g_i)`,
    term: String.raw`p_\varepsilon^k(t) = \begin{cases} 0 & t \le 0 \\ \tfrac12 \left(\varepsilon^k + \tfrac{\varepsilon}{k}\right) \left(\tfrac{t}{\varepsilon}\right)^{2k} & t \le \varepsilon \\ t^k + \varepsilon \ln \tfrac{t}{\varepsilon} + \tfrac{\varepsilon}{2k} - \tfrac{\varepsilon^k}{2} & t > \varepsilon \end{cases}`,
  },
  raisesObjective: true,
  term: smoothedPower,
  exactTerm: ({ k }) => positivePower(k),
};

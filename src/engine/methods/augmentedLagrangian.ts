import { positivePower } from './positivePower.ts';
import type { Method, Term, TermParameters } from './types.ts';

function equalityTerm({ rho, multiplier }: TermParameters): Term {
  return {
    value: (t) => t * (multiplier + (rho * t) / 2),
    slope: (t) => multiplier + rho * t,
    curvature: () => rho,
    kinked: false,
    flatInside: false,
  };
}

/** The equality's parabola, continued level to the left of its lowest point. */
function inequalityTerm(parameters: TermParameters): Term {
  const parabola = equalityTerm(parameters);
  const lowest = -parameters.multiplier / parameters.rho;
  return {
    value: (t) => parabola.value(Math.max(t, lowest)),
    slope: (t) => Math.max(0, parabola.slope(t)),
    curvature: (t) => (t > lowest ? parameters.rho : 0),
    kinked: false,
    flatInside: parameters.multiplier === 0,
  };
}

export const augmentedLagrangian: Method = {
  label: 'Augmented Lagrangian',
  summary: 'A quadratic penalty moved by multiplier estimates, so that ρ need not grow far.',
  uses: ['rho', 'N'],
  tex: {
    subproblem: String.raw`F = f + \sum_i p(g_i)`,
    term: String.raw`p(t) = \frac{\max(0, \mu + \rho t)^2 - \mu^2}{2\rho}`,
  },
  raisesObjective: false,
  term: inequalityTerm,
  equalityTerm,
  exactTerm: () => positivePower(1),
  weight: () => 1,
  carriesMultipliers: true,
};

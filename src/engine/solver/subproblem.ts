import { METHODS } from '../methods/index.ts';
import type { Problem } from '../problem/types.ts';
import type { Attempt } from './attempt.ts';
import type { Settings, Subproblem } from './types.ts';

/** Far past what double precision can tell apart, yet safe from overflow in every formula. */
const LEAST_EPSILON = 1e-60;
export const GREATEST_RHO = 1e60;

export function firstSubproblem({ constraints }: Problem, settings: Settings): Subproblem {
  const { method, k, rho, epsilon, equalities, shift } = settings;
  return {
    method,
    k,
    rho,
    epsilon,
    equalities,
    objectiveScale: 1,
    shift: shift !== 'auto' && METHODS[method].raisesObjective ? shift : 0,
    constraintScales: constraints.map(() => 1),
    multipliers: constraints.map(() => 0),
  };
}

/** Step 3: ρ ← Nρ and ε ← ηε. */
export function nextSubproblem(
  { subproblem, multipliers }: Attempt,
  { N, eta }: Settings,
): Subproblem {
  const { method, rho, epsilon, objectiveScale, constraintScales } = subproblem;
  const { uses, carriesMultipliers } = METHODS[method];
  return {
    ...subproblem,
    rho: Math.min(N * rho, GREATEST_RHO),
    epsilon: uses.includes('eta') ? Math.max(eta * epsilon, LEAST_EPSILON) : epsilon,
    multipliers: carriesMultipliers
      ? multipliers.map((multiplier, i) => (multiplier * objectiveScale) / constraintScales[i])
      : subproblem.multipliers,
  };
}

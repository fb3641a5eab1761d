import type { Evaluator } from './evaluator.ts';
import { nonNegativeLeastSquares } from './leastSquares.ts';
import type { MeritParts } from './merit.ts';
import { isRoundedPole, measureExcess } from './pole.ts';
import { sizeOf } from './vectors.ts';

/** A point is stationary when its residual is at most this. */
export const STATIONARY = 1e-5;

/** A constraint this near 0 is on its boundary. */
export const ON_BOUNDARY = 1e-6;

export interface Stationarity {
  multipliers: number[];
  residual: number;
  gap: number;
  excess: number;
}

/** Theorem 3: each penalty's slope, per unit of slope of the objective's part. */
function estimateMultipliers({ outputs }: Evaluator, merit: MeritParts): number[] {
  const pull = Math.abs(merit.objective.slope(outputs[0]));
  return merit.penalties.map((penalty, i) => {
    const estimate = penalty.slope(outputs[i + 1]) / pull;
    return Number.isFinite(estimate) ? estimate : 0;
  });
}

/**
 * For each variable, the factor that makes its entry of ∇f + Σ μᵢ∇gᵢ relative to the size of ∇f.
 * A variable that rests on a bound is judged apart, or a steep slope there would excuse the rest.
 */
function relativeUnits(evaluator: Evaluator, x: readonly number[], slopes: Float64Array): number[] {
  const { outputs, problem } = evaluator;
  const own = x.map((coordinate, i) => Math.abs(slopes[i]) * sizeOf(coordinate));
  const free = [...own];
  problem.constraints.forEach(({ bound }, i) => {
    if (bound && outputs[i + 1] >= -ON_BOUNDARY) free[bound.variable] = 0;
  });
  const shared = Math.max(1, 1e-9 * Math.abs(outputs[0]), ...free);
  return x.map((coordinate, i) => sizeOf(coordinate) / Math.max(shared, own[i]));
}

/** Replaces the multipliers of the constraints on their boundary by those that balance best. */
function fitMultipliers(
  evaluator: Evaluator,
  estimates: readonly number[],
  units: readonly number[],
  scratch: Float64Array,
): number[] | null {
  const fitted: number[] = [];
  const multipliers = estimates.map((estimate, i) => {
    if (Math.abs(evaluator.outputs[i + 1]) > ON_BOUNDARY) return estimate;
    fitted.push(i);
    return 0;
  });
  if (fitted.length === 0) return null;

  evaluator.lagrangianGradient(multipliers, scratch);
  const target = units.map((unit, j) => -unit * scratch[j]);
  const columns = fitted.map((i) => {
    evaluator.constraintGradient(i, scratch);
    return units.map((unit, j) => unit * scratch[j]);
  });
  const signed = fitted.map((i) => evaluator.isEquality[i]);
  nonNegativeLeastSquares(columns, signed, target, evaluator).forEach((weight, at) => {
    multipliers[fitted[at]] = weight;
  });
  return multipliers;
}

/**
 * How well the multipliers balance ∇f at x, the point last evaluated. On a kink, or in a band
 * too thin for double precision, a penalty's slope says nothing; those multipliers are fitted.
 */
export function assessStationarity(
  evaluator: Evaluator,
  merit: MeritParts,
  x: readonly number[],
): Stationarity {
  const { scratch, outputs } = evaluator;
  evaluator.objectiveGradient(scratch);
  const units = relativeUnits(evaluator, x, scratch);
  const onPole = isRoundedPole(outputs[0], scratch, x);
  const residualOf = (multipliers: readonly number[]): number => {
    evaluator.lagrangianGradient(multipliers, scratch);
    let largest = 0;
    for (let i = 0; i < x.length; i++) largest = Math.max(largest, units[i] * Math.abs(scratch[i]));
    return Number.isNaN(largest) ? Infinity : largest;
  };

  let multipliers = estimateMultipliers(evaluator, merit);
  let residual = residualOf(multipliers);
  const fitted =
    residual > STATIONARY / 10 && fitMultipliers(evaluator, multipliers, units, scratch);
  const fittedResidual = fitted ? residualOf(fitted) : Infinity;
  if (fitted && fittedResidual < residual) [multipliers, residual] = [fitted, fittedResidual];

  let gap = 0;
  for (let i = 0; i < evaluator.m; i++) {
    const g = outputs[i + 1];
    if (g >= 0 || evaluator.isEquality[i]) continue;
    const cost = -multipliers[i] * g;
    if (g < -ON_BOUNDARY) gap += cost;
    // Beside a pole such as ln 0, a huge multiplier balances ∇f although f still has far to fall.
    else if (merit.penalties[i].term.flatInside)
      residual = Math.max(residual, cost / sizeOf(outputs[0]));
    else if (cost > ON_BOUNDARY * sizeOf(outputs[0])) gap += cost;
  }
  if (onPole) residual = Math.max(residual, 1);
  return { multipliers, residual, gap, excess: measureExcess(evaluator, multipliers) };
}

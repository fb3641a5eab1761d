import type { Evaluator } from './evaluator.ts';
import { nonNegativeLeastSquares } from './leastSquares.ts';
import { ON_BOUNDARY, STATIONARY } from './stationarity.ts';
import { largestEntry, sizeOf, steepness, toArray } from './vectors.ts';

/** Gradients are gathered this near x, relative to the size of each variable. */
const RADIUS = 1e-8;
/** A gradient that changes by this share of itself within that radius has jumped. */
const JUMP = 0.01;
const MAX_SAMPLES = 40;

/** The gradient of one output of the model at a point beside x. */
interface Sample {
  output: number;
  gradient: number[];
}

export interface CornerBalance {
  multipliers: number[];
  residual: number;
  /** For each output of the model, its part in the balance: ∇f first, then each μᵢ∇gᵢ. */
  forces: number[][];
}

function sampleGradients(evaluator: Evaluator, outputs: readonly number[]): Sample[] {
  return outputs.map((output) => {
    evaluator.outputGradient(output, evaluator.scratch);
    return { output, gradient: toArray(evaluator.scratch) };
  });
}

/** The mean of the objective's gradients, and the multiples of the others, that cancel best. */
function balance(evaluator: Evaluator, samples: Sample[], units: number[]): CornerBalance {
  const columns = samples.map(({ output, gradient }) => [
    ...gradient.map((entry, i) => entry * units[i]),
    output === 0 ? 1 : 0,
  ]);
  const signed = samples.map(({ output }) => output > 0 && evaluator.isEquality[output - 1]);
  const weights = nonNegativeLeastSquares(columns, signed, [...units.map(() => 0), 1], evaluator);
  const whole = samples.reduce((sum, { output }, j) => sum + (output === 0 ? weights[j] : 0), 0);

  const forces = Array.from(evaluator.outputs, () => units.map(() => 0));
  const multipliers = evaluator.isEquality.map(() => 0);
  samples.forEach(({ output, gradient }, j) => {
    if (output > 0) multipliers[output - 1] += weights[j] / whole;
    gradient.forEach((entry, i) => (forces[output][i] += (entry * weights[j]) / whole));
  });
  const residual = largestEntry(netForce(forces).map((entry, i) => entry * units[i]));
  return { multipliers, residual, forces };
}

function netForce(forces: readonly number[][]): number[] {
  return forces[0].map((_, i) => forces.reduce((sum, force) => sum + force[i], 0));
}

/**
 * Stationarity on a corner of a formula, such as abs or max, in Clarke's sense: some mean of the
 * gradients around x balances the constraints. Null if x is on no corner, or none balances.
 */
export function balanceAtCorner(evaluator: Evaluator, x: readonly number[]): CornerBalance | null {
  evaluator.evaluateAt(x);
  const f = evaluator.outputs[0];
  const acting = [...evaluator.outputs.keys()].filter(
    (at) => at === 0 || evaluator.isEquality[at - 1] || evaluator.outputs[at] >= -ON_BOUNDARY,
  );
  const centre = sampleGradients(evaluator, acting);
  const scale = Math.max(1, steepness(centre[0].gradient, x));
  const units = x.map((coordinate) => sizeOf(coordinate) / scale);
  const samples = [...centre];

  while (samples.length < centre.length + MAX_SAMPLES + x.length && !evaluator.exhausted) {
    const found = balance(evaluator, samples, units);
    if (found.residual <= STATIONARY) return samples.length > centre.length ? found : null;
    // The gradients that are missing lie in the direction that still seems to lead down.
    const down = netForce(found.forces).map((entry, i) => (-entry * units[i]) / found.residual);
    evaluator.evaluateAt(
      x.map((coordinate, i) => coordinate + RADIUS * sizeOf(coordinate) * down[i]),
    );
    // Beside a pole, f itself jumps.
    if (!(Math.abs(evaluator.outputs[0] - f) <= STATIONARY * sizeOf(f))) return null;
    const jumped = sampleGradients(evaluator, acting).filter(({ gradient }, at) => {
      const change = gradient.map((entry, i) => entry - centre[at].gradient[i]);
      return steepness(change, x) > JUMP * steepness(gradient, x);
    });
    if (jumped.length === 0) return null;
    samples.push(...jumped);
  }
  return null;
}

import type { Evaluator } from './evaluator.ts';
import type { Iteration } from './types.ts';
import { sizeOf } from './vectors.ts';

/** The share of f that may hang on a violation which the tolerance allows. */
const NEGLIGIBLE = 1e-3;

/**
 * Σ |μᵢgᵢ| over the broken constraints: about how far f would move if they were met. It is 0 where
 * that is a small share of f. A loose tolerance asks for less, so the share grows with the violation.
 */
export function measureExcess(evaluator: Evaluator, multipliers: readonly number[]): number {
  const { outputs, isEquality, m } = evaluator;
  let sum = 0;
  for (let i = 0; i < m; i++) {
    if (outputs[i + 1] > 0 || isEquality[i]) sum += Math.abs(multipliers[i] * outputs[i + 1]);
  }
  const share = Math.max(NEGLIGIBLE, Math.sqrt(evaluator.violation()));
  return sum > share * sizeOf(outputs[0]) ? sum : 0;
}

/**
 * Whether the iterates close in on a boundary where f has a pole. Where f has a value the excess
 * falls with the violation; here the violation has fallen a hundredfold and the excess has not.
 */
export function approachesPole(iterations: readonly Iteration[], tolerance: number): boolean {
  const last = iterations[iterations.length - 1];
  if (last.excess === 0 || last.violation > tolerance) return false;
  const earlier = iterations.findLast(({ violation }) => violation > 100 * last.violation);
  if (!earlier || earlier.excess === 0 || earlier.violation > tolerance) return false;
  return iterations.slice(earlier.j - 1).every(({ excess }) => last.excess > 0.99 * excess);
}

/** Whether rounding x would change f by a tenth, as it does at tan(π/2). */
export function isRoundedPole(f: number, slopes: Float64Array, x: readonly number[]): boolean {
  const tooSteep = (0.1 * sizeOf(f)) / Number.EPSILON;
  for (let i = 0; i < x.length; i++) {
    if (Number.isFinite(slopes[i]) && Math.abs(slopes[i] * x[i]) > tooSteep) return true;
  }
  return false;
}

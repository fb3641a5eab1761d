import type { Evaluator } from './evaluator.ts';
import { completeBasis, dot, extendBasis, sizeOf, steepness } from './vectors.ts';

/** Cholesky's test, on the lower triangle of a symmetric matrix less `margin`·I. Overwrites it. */
function isPositiveDefinite(rows: number[][], margin: number): boolean {
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = rows[i][j];
      for (let k = 0; k < j; k++) rest -= rows[i][k] * rows[j][k];
      if (j === i && !(rest > margin)) return false;
      rows[i][j] = j === i ? Math.sqrt(rest - margin) : rest / rows[j][j];
    }
  }
  return true;
}

/**
 * The second-order test at a stationary point: whether the Lagrangian clearly curves upwards along
 * the constraints that hold x. It costs one evaluation for each free direction.
 */
export function isStrictMinimum(
  evaluator: Evaluator,
  x: readonly number[],
  multipliers: readonly number[],
): boolean {
  const sizes = x.map(sizeOf);
  const probe = Float64Array.from(x);
  const gradient = new Float64Array(x.length);
  const inSizes = (): number[] => sizes.map((size, i) => size * gradient[i]);
  evaluator.evaluate(probe);
  evaluator.objectiveGradient(gradient);
  const scale = Math.max(1, steepness(gradient, x));

  const basis: number[][] = [];
  multipliers.forEach((multiplier, i) => {
    if (multiplier === 0 && !evaluator.isEquality[i]) return;
    evaluator.constraintGradient(i, gradient);
    const holds = Math.abs(multiplier) * steepness(gradient, x) > 1e-5 * scale;
    if (holds || evaluator.isEquality[i]) extendBasis(basis, inSizes());
  });
  const heldCount = basis.length;
  completeBasis(basis, x.length);
  const free = basis.slice(heldCount);

  evaluator.lagrangianGradient(multipliers, gradient);
  const here = inSizes();
  const step = 1e-7;
  const hessian = free.map((direction) => {
    for (let i = 0; i < x.length; i++) probe[i] = x[i] + step * sizes[i] * direction[i];
    evaluator.evaluate(probe);
    evaluator.lagrangianGradient(multipliers, gradient);
    const change = inSizes().map((entry, i) => (entry - here[i]) / step);
    return free.map((other) => dot(change, other));
  });
  return isPositiveDefinite(hessian, 1e-3 * scale);
}

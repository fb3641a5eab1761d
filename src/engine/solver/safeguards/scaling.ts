import type { Evaluator } from '../evaluator.ts';
import type { Subproblem } from '../types.ts';
import { steepness } from '../vectors.ts';

/** The steepness that a formula is left with. */
const STEEP = 100;

/** A power of ten, so that the scaled formula is easy to read. */
function factorFor(gradient: Float64Array, x: readonly number[]): number {
  const largest = steepness(gradient, x);
  if (!(largest > STEEP && largest < Infinity)) return 1;
  return 1 / 10 ** Math.ceil(Math.log10(largest / STEEP));
}

/** The subproblem with each formula that is steep at x scaled down; itself if none is. */
export function scaleDown(
  evaluator: Evaluator,
  subproblem: Subproblem,
  x: readonly number[],
): Subproblem {
  const buffer = Float64Array.from(x);
  evaluator.evaluate(buffer);
  evaluator.objectiveGradient(buffer);
  const objectiveScale = factorFor(buffer, x);
  const constraintScales = subproblem.constraintScales.map((_, i) => {
    evaluator.constraintGradient(i, buffer);
    return factorFor(buffer, x);
  });
  if (objectiveScale === 1 && constraintScales.every((scale) => scale === 1)) return subproblem;
  const multipliers = subproblem.multipliers.map(
    (multiplier, i) => (multiplier * objectiveScale) / constraintScales[i],
  );
  return { ...subproblem, objectiveScale, constraintScales, multipliers };
}

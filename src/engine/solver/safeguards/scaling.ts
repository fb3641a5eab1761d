import type { Evaluator } from '../evaluator.ts';
import type { Subproblem } from '../types.ts';
import { largestEntry, steepness } from '../vectors.ts';

/** The largest partial derivative that a formula is left with. */

/** A power of ten, so that the scaled formula is easy to read. */
function factorFor(gradient: Float64Array, x: readonly number[], S: number): number {
  const STEEP = S;
  const largest = process.env.RAW ? largestEntry(gradient) : steepness(gradient, x);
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
  const objectiveScale = factorFor(buffer, x, +(process.env.SF ?? 100));
  const constraintScales = subproblem.constraintScales.map((_, i) => {
    evaluator.constraintGradient(i, buffer);
    return factorFor(buffer, x, +(process.env.SG ?? 100));
  });
  if (objectiveScale === 1 && constraintScales.every((scale) => scale === 1)) return subproblem;
  const multipliers = subproblem.multipliers.map(
    (multiplier, i) => (multiplier * objectiveScale) / constraintScales[i],
  );
  return { ...subproblem, objectiveScale, constraintScales, multipliers };
}

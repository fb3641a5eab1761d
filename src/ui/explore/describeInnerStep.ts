import { METHODS } from '../../engine/methods/index.ts';
import { formatNumber, formatPoint } from '../../engine/report/numbers.ts';
import type { Iteration } from '../../engine/solver/types.ts';

/** A sentence on a point of the BFGS path; null at its end, which is the iteration's result. */
export function describeInnerStep(
  { steps, subproblem }: Iteration,
  index: number | null,
): string | null {
  if (index === null || index >= steps.length - 1) return null;
  const { x, value, gradientNorm, stepLength } = steps[index];
  const name = METHODS[subproblem.method].uses.includes('epsilon') ? 'the smoothed function' : 'F';
  const move =
    index === 0
      ? 'BFGS begins at'
      : `A step of length ${formatNumber(stepLength)} times the BFGS direction reaches`;
  return `${move} ${formatPoint(x)}, where ${name} is ${formatNumber(value, 7)} and its gradient has size ${formatNumber(gradientNorm, 2)}.`;
}

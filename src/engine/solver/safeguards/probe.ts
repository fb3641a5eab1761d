import type { Attempt, Workspace } from '../attempt.ts';
import { RUNAWAY } from '../landscape.ts';
import { project } from '../projection.ts';
import { largestEntry, sizeOf } from '../vectors.ts';

const MAX_LEVELS = 80;

/**
 * BFGS only creeps along a curved constraint, and a weak penalty runs away on a bounded problem
 * too. So this asks the constraints alone for feasible points with ever lower f. If they never
 * run out, it returns the attempt marked as unbounded.
 */
export function probeForUnboundedness(
  { evaluator, tolerance }: Workspace,
  result: Attempt,
  start: readonly number[],
): Attempt | null {
  const level = (): number => evaluator.sign * evaluator.outputs[0];
  let x = project(evaluator, start, tolerance);
  const farthest = RUNAWAY.x * Math.max(1, largestEntry(start));
  const lowest = -RUNAWAY.f * sizeOf(level());
  for (let count = 0; x && count < MAX_LEVELS; count++) {
    if (largestEntry(x) > farthest || level() < lowest) {
      const probe = { kind: 'probe', f: evaluator.outputs[0] } as const;
      return { ...result, safeguards: [...result.safeguards, probe] };
    }
    x = project(evaluator, x, tolerance, level() - 2 * sizeOf(level()));
  }
  return null;
}

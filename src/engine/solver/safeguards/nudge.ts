import { attempt, improves, succeed, type Attempt, type Workspace } from '../attempt.ts';
import { randomPush } from '../box.ts';
import { isStrictMinimum } from '../curvature.ts';

/**
 * BFGS stops at any stationary point, and never leaves a line of symmetry. Where x is not clearly
 * a minimum, this solves again from a little way off on either side, and keeps a lower result.
 */
export function nudgeOffSaddle(workspace: Workspace, found: Attempt): Attempt {
  const { evaluator, random } = workspace;
  if (isStrictMinimum(evaluator, found.x, found.multipliers)) return found;
  const push = randomPush(found.x, 0.01, random);
  const options = { ...found.options, stride: 0.5 };
  for (const side of [1, -1]) {
    const start = found.x.map((coordinate, i) => coordinate + side * push[i]);
    const result = attempt(workspace, found.subproblem, start, options);
    if (improves(result, found)) return succeed(found, result, { kind: 'nudge' });
  }
  return found;
}

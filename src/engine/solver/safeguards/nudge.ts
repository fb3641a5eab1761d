import { attempt, escaped, improves, succeed, type Attempt, type Workspace } from '../attempt.ts';
import { CAREFUL } from '../bfgs.ts';
import { randomPush } from '../box.ts';
import { isStrictMinimum } from '../curvature.ts';
import { attemptUntilHeld } from './retry.ts';

/**
 * BFGS stops at any stationary point, and never leaves a line of symmetry. Where x is not clearly
 * a minimum, this solves again from a little way off on either side, and keeps a lower result.
 */
export function nudgeOffSaddle(workspace: Workspace, found: Attempt): Attempt {
  const { evaluator, random } = workspace;
  if (isStrictMinimum(evaluator, found.x, found.multipliers)) return found;
  const { lower, upper } = evaluator.box;
  const push = randomPush(found.x, 0.01, random);
  for (const side of [1, -1]) {
    const start = found.x.map((coordinate, i) => {
      const pushed = coordinate + side * push[i];
      return pushed < lower[i] || pushed > upper[i] ? coordinate - side * push[i] : pushed;
    });
    let result = attempt(workspace, found.subproblem, start, CAREFUL);
    if (escaped(result) && result.value < found.value) {
      result = attemptUntilHeld(workspace, found.subproblem, start, CAREFUL);
      const fell = evaluator.sign * (found.outputs[0] - result.outputs[0]);
      if (!(fell > 1e-6)) continue;
    } else if (!improves(result, found)) continue;
    return succeed(found, result, { kind: 'nudge' });
  }
  return found;
}

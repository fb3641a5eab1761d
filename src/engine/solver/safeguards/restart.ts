import {
  attempt,
  escaped,
  isStationary,
  lowers,
  succeed,
  type Attempt,
  type Workspace,
} from '../attempt.ts';
import { CAREFUL } from '../bfgs.ts';

const MAX_RESTARTS = 3;

/** Carries on from a point that is not stationary, with a fresh H, for as long as that helps. */
export function restartUntilStationary(workspace: Workspace, first: Attempt): Attempt {
  let best = first;
  for (let round = 0; round < MAX_RESTARTS; round++) {
    if (isStationary(best) || escaped(best) || workspace.evaluator.exhausted) break;
    if (best.stop === 'domain-edge') break;
    const next = attempt(
      workspace,
      best.subproblem,
      best.x,
      { ...CAREFUL, tolerance: 0 },
      best.trace,
    );
    const helped = lowers(next, best);
    best = succeed(best, next, { kind: 'restart' });
    if (!helped || best.stop === 'step-limit') break;
  }
  return best;
}

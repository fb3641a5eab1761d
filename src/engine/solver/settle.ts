import { escaped, isStationary, succeed, type Attempt, type Workspace } from './attempt.ts';
import { CAREFUL } from './bfgs.ts';
import { balanceAtCorner } from './corner.ts';
import { slideAlongEdge } from './safeguards/edge.ts';
import { nudgeOffSaddle } from './safeguards/nudge.ts';
import { probeForUnboundedness } from './safeguards/probe.ts';
import { restartUntilStationary } from './safeguards/restart.ts';
import { attemptUntilHeld } from './safeguards/retry.ts';
import { approachThroughWiderBands } from './safeguards/widening.ts';

const MAX_NUDGES = 3;

/** The stopping test: feasible, and not so far inside or outside that it matters to f. */
export function isFinal(
  { violation, gap, excess }: Pick<Attempt, 'violation' | 'gap' | 'excess'>,
  tolerance: number,
): boolean {
  return violation <= tolerance && gap <= tolerance && excess === 0;
}

/** Whether feasible points were seen to take f down without limit. */
export function isUnbounded(
  { stop, levelsOff, violation, safeguards }: Attempt,
  tolerance: number,
): boolean {
  return (
    (stop === 'runaway' && !levelsOff && violation <= tolerance) ||
    safeguards.some(({ kind }) => kind === 'probe')
  );
}

function acceptCorner({ evaluator }: Workspace, result: Attempt): Attempt {
  const found = balanceAtCorner(evaluator, result.x);
  if (!found) return result;
  const { multipliers, residual } = found;
  return {
    ...result,
    multipliers,
    residual,
    safeguards: [...result.safeguards, { kind: 'corner' }],
  };
}

function restart(workspace: Workspace, stuck: Attempt): Attempt {
  const result = slideAlongEdge(workspace, restartUntilStationary(workspace, stuck));
  if (!escaped(result)) return result;
  return succeed(result, attemptUntilHeld(workspace, stuck.subproblem, stuck.x, CAREFUL), {
    kind: 'restart',
  });
}

function probe(workspace: Workspace, stuck: Attempt): Attempt {
  return probeForUnboundedness(workspace, stuck, stuck.x) ?? stuck;
}

/** For a feasible point that is not stationary, in the order they are tried. */
const REMEDIES = [acceptCorner, probe, restart, approachThroughWiderBands, acceptCorner];

/** Before the run ends at a feasible point: tries to make it stationary, and then a minimum. */
export function settle(workspace: Workspace, first: Attempt): Attempt {
  const { evaluator, tolerance } = workspace;
  const endsRun = (result: Attempt): boolean =>
    isFinal(result, tolerance) &&
    !escaped(result) &&
    !isUnbounded(result, tolerance) &&
    !evaluator.exhausted;
  let result = first;
  for (let nudges = 0; endsRun(result); nudges++) {
    for (const remedy of REMEDIES) {
      if (endsRun(result) && !isStationary(result)) result = remedy(workspace, result);
    }
    if (!endsRun(result) || !isStationary(result) || nudges === MAX_NUDGES) break;
    const nudged = nudgeOffSaddle(workspace, result);
    if (nudged === result) break;
    result = nudged;
  }
  return result;
}

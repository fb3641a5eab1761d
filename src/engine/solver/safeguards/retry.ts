import { METHODS } from '../../methods/index.ts';
import {
  attempt,
  hasFailed,
  improves,
  isStationary,
  type Attempt,
  type Workspace,
} from '../attempt.ts';
import { CAREFUL, type BfgsOptions } from '../bfgs.ts';
import { objectivePower } from '../merit.ts';
import { project } from '../projection.ts';
import { GREATEST_RHO } from '../subproblem.ts';
import type { Safeguard, Subproblem } from '../types.ts';
import { sizeOf } from '../vectors.ts';
import { slideAlongEdge } from './edge.ts';
import { probeForUnboundedness } from './probe.ts';
import { scaleDown } from './scaling.ts';
import { needsShift, raiseShift, shiftedObjective } from './shift.ts';

const MAX_RETRIES = 24;
const RETRIES_BEFORE_PROBE = 3;
const RHO_FACTOR = 10;

/** Tenfold, and at least enough to make up for the power's magnifying f. */
function raiseRho(subproblem: Subproblem, f: number): Subproblem {
  if (METHODS[subproblem.method].interiorOnly) return subproblem;
  const magnified =
    Math.max(1, shiftedObjective(subproblem, f)) ** (objectivePower(subproblem) - 1);
  const least = magnified > RHO_FACTOR ? Number(magnified.toPrecision(1)) : 0;
  return {
    ...subproblem,
    rho: Math.min(Math.max(RHO_FACTOR * subproblem.rho, least), GREATEST_RHO),
  };
}

/**
 * After f + c reached 0: a larger c if f is about as low at the nearest feasible point. If it is
 * not, the penalty was too weak, and this returns null.
 */
function shiftBelowFeasible(
  { evaluator, tolerance }: Workspace,
  { subproblem, x }: Attempt,
  room: number,
): Subproblem | null {
  if (!project(evaluator, x, tolerance)) return null;
  const f = evaluator.sign * evaluator.outputs[0];
  const isLow = shiftedObjective(subproblem, f) < sizeOf(subproblem.objectiveScale * f) / 2;
  return isLow ? raiseShift(subproblem, f, room) : null;
}

function changes(before: Subproblem, after: Subproblem, retried: boolean): Safeguard[] {
  const safeguards: Safeguard[] = [];
  if (after.constraintScales !== before.constraintScales) safeguards.push({ kind: 'scaling' });
  if (retried) safeguards.push({ kind: 'retry', from: before.rho, to: after.rho });
  if (after.shift !== before.shift) {
    safeguards.push({ kind: 'shift', from: before.shift, to: after.shift });
  }
  return safeguards;
}

/** Minimises a subproblem, changing c, ρ and the scales until it has a minimum within reach. */
export function attemptUntilHeld(
  workspace: Workspace,
  given: Subproblem,
  start: readonly number[],
  firstOptions: BfgsOptions,
): Attempt {
  const { evaluator, tolerance } = workspace;
  let subproblem = given;
  let options = firstOptions;
  let retried = false;
  let shifts = 0;
  let startF = 0;
  if (objectivePower(given) !== 1) {
    evaluator.evaluateAt(start);
    startF = evaluator.sign * evaluator.outputs[0];
    if (needsShift(given, startF, evaluator.violation() <= tolerance))
      subproblem = raiseShift(given, startF, 1);
  }
  /** The first solve that failed without running away; the retry may do no better. */
  let failure: Attempt | null = null;

  for (let tries = 0; ; tries++) {
    const result = slideAlongEdge(workspace, attempt(workspace, subproblem, start, options));
    result.safeguards.unshift(...changes(given, subproblem, retried));
    const onFloor =
      result.stop === 'floor' || needsShift(subproblem, evaluator.sign * result.outputs[0], true);
    const ranAway = result.stop === 'runaway' && result.violation > 0;
    const failed = hasFailed(result) && result.stop !== 'runaway' && options.stride === Infinity;
    if (!(onFloor || ranAway || failed) || tries === MAX_RETRIES || evaluator.exhausted) {
      return failure?.subproblem === subproblem &&
        !isStationary(result) &&
        !improves(result, failure)
        ? failure
        : result;
    }
    const unbounded =
      tries === RETRIES_BEFORE_PROBE && probeForUnboundedness(workspace, result, start);
    if (unbounded) return unbounded;

    const shifted = !onFloor
      ? null
      : (shiftBelowFeasible(workspace, result, Math.min(4 ** shifts, 64)) ??
        (subproblem.shift === 0 ? raiseShift(subproblem, 0, 1) : null));
    if (shifted) {
      subproblem = shifted;
      if (options.metric === 'carried') options = { ...options, metric: 'sized' };
      if (++shifts <= 2) continue;
    } else if (onFloor || ranAway) subproblem = raiseRho(subproblem, startF);
    else failure = result;
    if (options.stride === Infinity) subproblem = scaleDown(evaluator, subproblem, start);
    options = CAREFUL;
    retried = true;
  }
}

import { METHODS } from '../../methods/index.ts';
import { attempt, type Attempt, type Workspace } from '../attempt.ts';
import type { BfgsOptions } from '../bfgs.ts';
import { FLOOR } from '../landscape.ts';
import { objectivePower } from '../merit.ts';
import type { Safeguard, Subproblem } from '../types.ts';
import { scaleDown, variableMetric } from './scaling.ts';

const MAX_RETRIES = 16;
const RHO_FACTOR = 10;
const SHORT_STRIDE = 0.5;

/** The shift that lifts f to its own size, or 1, times `room`. */
function liftedShift(subproblem: Subproblem, f: number, room: number): Subproblem {
  const scaled = subproblem.objectiveScale * f;
  const shift = Number((room * Math.max(1, Math.abs(scaled)) - scaled).toPrecision(2));
  return { ...subproblem, shift: Math.max(shift, subproblem.shift + 1) };
}

function needsShift(subproblem: Subproblem, f: number, feasible: boolean): boolean {
  const k = objectivePower(subproblem);
  const base = subproblem.objectiveScale * f + subproblem.shift;
  // For k > 1 a violated constraint can still lead away from f + c = 0, as in the paper's Example 2.
  return k !== 1 && base < (k > 1 && !feasible ? 0 : FLOOR);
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
  from: Pick<Attempt, 'x' | 'outputs' | 'violation' | 'options'>,
): Attempt {
  const { evaluator, tolerance } = workspace;
  const startF = evaluator.sign * from.outputs[0];
  let subproblem = given;
  let options: BfgsOptions = from.options;
  let floors = 0;
  let retried = false;

  for (let tries = 0; ; tries++) {
    if (needsShift(subproblem, startF, from.violation <= tolerance)) {
      subproblem = liftedShift(subproblem, startF, 1);
    }
    const result = attempt(workspace, subproblem, from.x, options);
    const f = evaluator.sign * result.outputs[0];
    const outside = result.violation > tolerance;
    const onFloor = result.stop === 'floor' || needsShift(subproblem, f, true);
    const lost = result.stop === 'runaway' || result.stop === 'domain-edge' || result.stop === 'step-limit';
    const ranAway = outside && (onFloor ? floors >= 2 : lost);
    if (!(onFloor || ranAway) || tries === MAX_RETRIES || evaluator.exhausted) {
      result.safeguards = changes(given, subproblem, retried);
      return result;
    }

    if (onFloor) subproblem = liftedShift(subproblem, outside && floors >= 2 ? startF : f, 4 ** floors++);
    if (!ranAway) continue;
    retried = true;
    if (options.stride === Infinity) {
      options = { ...options, stride: SHORT_STRIDE, diagonal: variableMetric(evaluator.problem, from.x) };
      subproblem = scaleDown(evaluator, subproblem, from.x);
    }
    if (!METHODS[subproblem.method].interiorOnly) {
      subproblem = { ...subproblem, rho: subproblem.rho * RHO_FACTOR };
    }
  }
}

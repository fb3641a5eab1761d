import { METHODS } from '../methods/index.ts';
import type { Model } from '../problem/types.ts';
import { startOf, whyNotApplicable } from './applicability.ts';
import {
  createWorkspace,
  escaped,
  hasFailed,
  isStationary,
  type Attempt,
  type Workspace,
} from './attempt.ts';
import { CAREFUL, TEXTBOOK, type BfgsOptions } from './bfgs.ts';
import { buildExactMerit, meritValue } from './merit.ts';
import { approachesPole } from './pole.ts';
import { searchGlobally } from './safeguards/multistart.ts';
import { findFeasiblePoint, isStuck, restore } from './safeguards/restoration.ts';
import { attemptUntilHeld } from './safeguards/retry.ts';
import { describeUnusableStart, findUsableStart, isUsable } from './safeguards/start.ts';
import { approachThroughWiderBands } from './safeguards/widening.ts';
import { isFinal, isUnbounded, settle } from './settle.ts';
import { firstSubproblem, nextSubproblem } from './subproblem.ts';
import type { Iteration, Run, Settings, Status } from './types.ts';
import { evaluationLimit, MAX_ITERATIONS } from './workLimit.ts';

/** With less violation than this, the next subproblem has its minimiser close by. */
const NEARLY_FEASIBLE = 0.1;

/** Close to the answer each subproblem is much like the last, so BFGS keeps what it has learnt. */
function optionsAfter(previous: Attempt): BfgsOptions {
  const options = previous.careful ? CAREFUL : TEXTBOOK;
  const carries =
    previous.violation <= NEARLY_FEASIBLE && isStationary(previous) && !previous.kinked;
  return carries ? { ...options, metric: 'carried' } : options;
}

/** How the run ends with this result, or null if it goes on. */
function verdict(
  { evaluator, tolerance }: Workspace,
  result: Attempt,
  hopeless: boolean,
): Status | null {
  if (isUnbounded(result, tolerance)) return 'unbounded';
  if (isFinal(result, tolerance) && isStationary(result)) return 'converged';
  if (evaluator.exhausted) return 'limit';
  if (hopeless) return 'infeasible';
  if (escaped(result)) return 'limit';
  if (isFinal(result, tolerance)) return result.stop === 'domain-edge' ? 'undefined' : 'stalled';
  return null;
}

function toIteration({ evaluator }: Workspace, result: Attempt, earlier: Iteration[]): Iteration {
  const { subproblem, outputs } = result;
  const exactValue = meritValue(buildExactMerit(evaluator.problem, subproblem), outputs);
  return {
    j: earlier.length + 1,
    rho: subproblem.rho,
    epsilon: subproblem.epsilon,
    x: result.x,
    f: outputs[0],
    constraints: outputs.slice(1),
    violation: result.violation,
    exactValue: Number.isNaN(exactValue) ? result.value : exactValue,
    smoothedValue: result.value,
    multipliers: result.multipliers,
    residual: result.residual,
    gap: result.gap,
    excess: result.excess,
    evaluations: evaluator.evaluations - (earlier.at(-1)?.totalEvaluations ?? 0),
    totalEvaluations: evaluator.evaluations,
    subproblem,
    steps: result.trace.steps(),
    stepCount: result.trace.count,
    stop: result.stop,
    safeguards: result.safeguards,
  };
}

function iterate(
  workspace: Workspace,
  settings: Settings,
  start: number[],
  iterations: Iteration[],
): Status {
  const { evaluator, tolerance } = workspace;
  let subproblem = firstSubproblem(evaluator.problem, settings);
  let from = start;
  let options = TEXTBOOK;
  let feasible: number[] | null = null;

  while (iterations.length < MAX_ITERATIONS) {
    let result = attemptUntilHeld(workspace, subproblem, from, options);
    if (result.stop === 'step-limit' && hasFailed(result))
      result = approachThroughWiderBands(workspace, result);
    if (settings.global && !escaped(result)) result = searchGlobally(workspace, result, start);
    const isLost =
      !isUnbounded(result, tolerance) &&
      (escaped(result) || isStuck(workspace, result, iterations));
    if (isLost) {
      feasible ??= findFeasiblePoint(workspace, start, result);
      if (feasible) result = restore(workspace, result, feasible);
    }
    result = settle(workspace, result);
    iterations.push(toIteration(workspace, result, iterations));

    const status = verdict(workspace, result, isLost && !feasible);
    if (status) return status;
    if (approachesPole(iterations, tolerance)) return 'undefined';
    subproblem = nextSubproblem(result, settings);
    from = result.x;
    options = optionsAfter(result);
  }
  return 'limit';
}

export function solve(
  model: Model,
  settings: Settings,
  options: { recordSteps?: boolean } = {},
): Run {
  const { problem } = model;
  const workspace = createWorkspace(
    model,
    evaluationLimit(problem, settings.global),
    settings.tolerance,
    options.recordSteps ?? true,
  );
  const { evaluator } = workspace;
  const given = startOf(problem, settings);
  const usable = isUsable(evaluator, given);
  const run: Run = {
    status: 'undefined',
    settings,
    variables: problem.variables,
    x: given,
    f: evaluator.outputs[0],
    violation: evaluator.violation(),
    multipliers: problem.constraints.map(() => 0),
    residual: Infinity,
    evaluations: evaluator.evaluations,
    start: { x: given, f: evaluator.outputs[0] },
    iterations: [],
  };
  const refusal = whyNotApplicable(model, settings);
  if (refusal) return { ...run, refusal };
  const chosen = problem.startGiven || settings.start !== null;
  const start = usable
    ? given
    : METHODS[settings.method].interiorOnly
      ? null
      : findUsableStart(workspace, given, chosen);
  if (!start) return { ...run, refusal: describeUnusableStart(evaluator, given) };
  run.start = { x: start, f: evaluator.outputs[0] };

  const status = iterate(workspace, settings, start, run.iterations);
  if (!usable) run.iterations[0].safeguards.unshift({ kind: 'moved-start', to: start });
  const { x, f, violation, multipliers, residual } = run.iterations[run.iterations.length - 1];
  return {
    ...run,
    status,
    x,
    f,
    violation,
    multipliers,
    residual,
    evaluations: evaluator.evaluations,
  };
}

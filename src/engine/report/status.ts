import { METHODS } from '../methods/index.ts';
import type { Problem } from '../problem/types.ts';
import { escaped } from '../solver/attempt.ts';
import { buildMerit } from '../solver/merit.ts';
import { ON_BOUNDARY } from '../solver/stationarity.ts';
import type { Iteration, Run } from '../solver/types.ts';
import { MAX_ITERATIONS } from '../solver/workLimit.ts';
import { describeBreach } from './breach.ts';
import { variableName } from './names.ts';
import { formatNumber, formatPoint, MOST_ENTRIES } from './numbers.ts';

function countIterations({ iterations: { length } }: Run): string {
  return `${length} iteration${length === 1 ? '' : 's'}`;
}

/** Numbered variables have a plain order. Named ones are sorted, which a reader may not expect. */
function describeResult({ variables, x }: Run): string {
  const point = formatPoint(x);
  if (variables.length === 1) return `${variableName(variables[0])} = ${point.slice(1, -1)}`;
  if (variables.every((name) => /^x_?\d+$/.test(name))) return point;
  const names = variables.slice(0, MOST_ENTRIES).map(variableName);
  return `(${[...names, ...(variables.length > MOST_ENTRIES ? ['…'] : [])].join(', ')}) = ${point}`;
}

/** This many times farther out than the start, a vanishing gradient may be only an asymptote's. */
const FAR_OUT = 1e9;

function warnIfFarOut({ x, start }: Run): string {
  const isFar = Math.hypot(...x) > FAR_OUT * Math.max(1, Math.hypot(...start.x));
  return isFar ? ' That is so far out that f may only be levelling off, with no optimum.' : '';
}

function describeStall(problem: Problem, { subproblem, constraints }: Iteration): string {
  const method = METHODS[subproblem.method];
  const { penalties } = buildMerit(problem, subproblem);
  const touching = penalties.filter((_, i) => Math.abs(constraints[i]) <= ON_BOUNDARY);
  const smooths = method.uses.includes('epsilon');
  if (touching.some((penalty) => penalty.term.kinked)) {
    const ownKink = method.term({ ...subproblem, multiplier: 0 }).kinked;
    const remedy = !smooths ? 'a smoothed method' : ownKink ? 'k above ½' : 'smoothed equalities';
    return `Stalled on a kink of the penalty: the point is feasible but not stationary. Try ${remedy}.`;
  }
  const advice =
    touching.length === 0
      ? 'Look for a corner in f, such as abs or max, or try another start'
      : `Try a smaller ρ₀${smooths ? ' or a larger ε₀' : ''}, or another start`;
  return `Stalled: the point is feasible, but BFGS could not reach a stationary one. ${advice}.`;
}

function describeLimit(problem: Problem, run: Run, last: Iteration): string {
  const { tolerance, method } = run.settings;
  const state =
    last.violation > tolerance
      ? `x still ${describeBreach(problem, last, tolerance)}`
      : 'x is feasible but not yet optimal';
  if (escaped(last)) {
    return `Even at ρ = ${formatNumber(last.rho)} the subproblem has no minimum within reach. Try a feasible start, or add bounds on the variables.`;
  }
  if (run.iterations.length < MAX_ITERATIONS) {
    return `The work limit was reached after ${formatNumber(run.evaluations)} evaluations, and ${state}. Try a start nearer the answer, or rescale the problem.`;
  }
  const faster = METHODS[method].uses.includes('eta') ? ', or a smaller η' : '';
  return `After ${countIterations(run)}, the limit, ${state}. Try a larger N or ρ₀${faster}.`;
}

/** How the run ended and, unless it converged, what to try. */
export function describeStatus(problem: Problem, run: Run): string {
  const last = run.iterations.at(-1);
  if (!last) return run.refusal ?? 'The run could not start.';
  switch (run.status) {
    case 'converged':
      return `Converged in ${countIterations(run)} to f = ${formatNumber(run.f, 7)} at ${describeResult(run)}.${warnIfFarOut(run)}`;
    case 'stalled':
      return describeStall(problem, last);
    case 'infeasible':
      return `No feasible point was found: x still ${describeBreach(problem, last, run.settings.tolerance)}, and a larger ρ no longer helps. Look for constraints that contradict each other, or try another start.`;
    case 'unbounded':
      return `f ${problem.sense === 'maximize' ? 'rises' : 'falls'} without limit. Look for a missing constraint or a wrong sign.`;
    case 'undefined':
      return `The way down ends near ${formatPoint(run.x)}, where a formula has no value. Add a bound that keeps each logarithm, root and quotient defined.`;
    case 'limit':
      return describeLimit(problem, run, last);
  }
}

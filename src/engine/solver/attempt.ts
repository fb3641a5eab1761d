import { createRandom } from '../problem/random.ts';
import type { Model } from '../problem/types.ts';
import { Bfgs, type BfgsOptions } from './bfgs.ts';
import { Evaluator } from './evaluator.ts';
import { Landscape, levelsOff } from './landscape.ts';
import { buildMerit } from './merit.ts';
import { assessStationarity, STATIONARY, type Stationarity } from './stationarity.ts';
import { Trace } from './trace.ts';
import type { InnerStop, Safeguard, Subproblem } from './types.ts';
import { toArray } from './vectors.ts';

const SEED = 20_150_831;

/** What every inner solve of one run shares. */
export interface Workspace {
  evaluator: Evaluator;
  bfgs: Bfgs;
  random: () => number;
  tolerance: number;
  recordSteps: boolean;
}

export function createWorkspace(
  model: Model,
  limit: number,
  tolerance: number,
  recordSteps: boolean,
): Workspace {
  const evaluator = new Evaluator(model, limit);
  return {
    evaluator,
    bfgs: new Bfgs(evaluator.n),
    random: createRandom(SEED),
    tolerance,
    recordSteps,
  };
}

/** One inner solve and where it ended. */
export interface Attempt extends Stationarity {
  subproblem: Subproblem;
  /** Whether this solve, or the one it took over from, was limited to short steps. */
  careful: boolean;
  /** Whether any penalty has a corner or a cusp. */
  kinked: boolean;
  x: number[];
  /** F_ε at x. */
  value: number;
  /** f as written, then each constraint. */
  outputs: number[];
  violation: number;
  stop: InnerStop;
  /** Whether x ran away although f had stopped falling. */
  levelsOff: boolean;
  trace: Trace;
  /** What it took to get here from the start of the outer iteration. */
  safeguards: Safeguard[];
}

/** Minimises a subproblem by BFGS, with no safeguard. */
export function attempt(
  { evaluator, bfgs, recordSteps }: Workspace,
  subproblem: Subproblem,
  start: readonly number[],
  options: BfgsOptions,
  trace = new Trace(evaluator, recordSteps),
): Attempt {
  const merit = buildMerit(evaluator.problem, subproblem);
  const stop = bfgs.minimise(new Landscape(evaluator, merit), start, options, trace);
  // A failed line search leaves the model at a point that it rejected.
  if (stop === 'no-progress' || stop === 'domain-edge') evaluator.evaluate(bfgs.x);
  const x = toArray(bfgs.x);
  const { multipliers, residual, gap, excess } = assessStationarity(evaluator, merit, x);
  return {
    subproblem,
    careful: options.stride < Infinity,
    kinked: merit.penalties.some(({ term }) => term.kinked),
    x,
    value: bfgs.value,
    outputs: toArray(evaluator.outputs),
    violation: evaluator.violation(),
    multipliers,
    residual,
    gap,
    excess,
    stop,
    levelsOff: stop === 'runaway' && levelsOff(evaluator, x),
    trace,
    safeguards: [],
  };
}

export function isStationary(result: Attempt): boolean {
  return result.residual <= STATIONARY && Number.isFinite(result.value) && !escaped(result);
}

/** Whether a smooth solve ended so far from stationary that it has not just lost a few digits. */
export function hasFailed({ residual, kinked }: Attempt): boolean {
  return residual > 1e-2 && !kinked;
}

/** Whether the solve left for where the subproblem no longer stands for the problem. */
export function escaped({ stop }: Pick<Attempt, 'stop'>): boolean {
  return stop === 'runaway' || stop === 'floor';
}

/** Whether a second solve of the same subproblem ended lower, by more than its accuracy. */
export function improves(challenger: Attempt, incumbent: Attempt): boolean {
  const margin = 1e-9 * Math.abs(incumbent.value) + 1e-10;
  return !escaped(challenger) && challenger.value < incumbent.value - margin;
}

/** Whether a solve that carried on from another went lower, by more than rounding. */
export function lowers(later: Attempt, earlier: Attempt): boolean {
  return later.value < earlier.value - 1e-12 * Math.abs(earlier.value);
}

/** The challenger, as the result of the incumbent's safeguards, one more, and its own. */
export function succeed(incumbent: Attempt, challenger: Attempt, safeguard: Safeguard): Attempt {
  const safeguards = incumbent.safeguards.filter(({ kind }) => kind !== 'corner');
  for (const added of [safeguard, ...challenger.safeguards]) {
    const at = safeguards.findIndex(({ kind }) => kind === added.kind);
    const earlier = safeguards[at];
    // Two changes of c, or of ρ, read as one.
    if (at < 0) safeguards.push(added);
    else
      safeguards[at] =
        'from' in earlier && 'from' in added ? { ...added, from: earlier.from } : added;
  }
  return { ...challenger, careful: incumbent.careful, safeguards };
}

import { positivePower } from '../../methods/positivePower.ts';
import { attempt, escaped, improves, succeed, type Attempt, type Workspace } from '../attempt.ts';
import { CAREFUL } from '../bfgs.ts';
import { randomPush, samplePoint } from '../box.ts';
import { Landscape } from '../landscape.ts';
import { ObjectivePart, PenaltyPart } from '../merit.ts';
import { project } from '../projection.ts';
import { Trace } from '../trace.ts';
import type { Iteration } from '../types.ts';
import { steepness, toArray } from '../vectors.ts';

const RANDOM_STARTS = 6;

/**
 * Whether the violation has stopped falling: a twentyfold ρ took less than a tenth off it, though
 * the penalty already outweighs the objective. While ρ is too small to matter, it has not.
 */
export function isStuck(
  { evaluator, tolerance }: Workspace,
  latest: Attempt,
  earlier: readonly Iteration[],
): boolean {
  if (latest.violation <= tolerance) return false;
  const before = earlier.findLast(({ rho }) => rho <= latest.subproblem.rho / 20);
  if (!before || latest.violation < 0.9 * before.violation) return false;

  const buffer = Float64Array.from(latest.x);
  evaluator.evaluate(buffer);
  evaluator.objectiveGradient(buffer);
  let penalty = 0;
  latest.multipliers.forEach((multiplier, i) => {
    penalty += Math.max(0, multiplier * latest.outputs[i + 1]);
  });
  return penalty >= 100 * steepness(buffer, latest.x);
}

/** Looks for a feasible point from several starts, by the constraints alone. */
export function findFeasiblePoint(
  { evaluator, bfgs, random, tolerance }: Workspace,
  start: readonly number[],
  { x, subproblem }: Attempt,
): number[] | null {
  const square = positivePower(2);
  const landscape = new Landscape(evaluator, {
    objective: new ObjectivePart(0, 0, 1),
    penalties: evaluator.isEquality.map(
      (mirrored, i) => new PenaltyPart(square, 1, subproblem.constraintScales[i], mirrored),
    ),
  });
  const near = (point: readonly number[]): number[] =>
    randomPush(point, 0.01, random).map((push, i) => point[i] + push);

  // On a large problem, all the starts together would use up the run's work and give no verdict.
  const reserve = 0.8 * evaluator.remaining;
  for (let draw = -2; draw < RANDOM_STARTS && evaluator.remaining > reserve; draw++) {
    const from =
      draw < 0 ? near(draw === -2 ? start : x) : samplePoint(evaluator.box, start, 2, random);
    const nearest = project(evaluator, from, tolerance);
    if (nearest) return nearest;
    // Newton's method fails where the linearised constraints contradict each other.
    bfgs.minimise(landscape, from, { ...CAREFUL, tolerance: 0 }, new Trace(evaluator, false));
    const found = project(evaluator, toArray(bfgs.x), tolerance);
    if (found) return found;
  }
  return null;
}

/** Solves the subproblem again from a feasible point, and keeps the result if it is lower. */
export function restore(workspace: Workspace, stuck: Attempt, feasible: number[]): Attempt {
  const result = attempt(workspace, stuck.subproblem, feasible, { ...CAREFUL, stride: 0.1 });
  const isLower = escaped(stuck) ? !escaped(result) : improves(result, stuck);
  const better = isLower && result.violation < 0.9 * stuck.violation;
  return better ? succeed(stuck, result, { kind: 'restoration' }) : stuck;
}

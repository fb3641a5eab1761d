import type { Evaluator } from './evaluator.ts';
import type { MeritParts } from './merit.ts';
import type { InnerStop } from './types.ts';
import { largestEntry, steepness } from './vectors.ts';

/** Below this, f + c is too near the infinite (k < 1) or vanishing (k > 1) slope of its power. */
export const FLOOR = 1e-3;

/** Growth from the start of a solve, by these factors, counts as running away. */
export const RUNAWAY = { x: 1e12, f: 1e20, violation: 1e6 };

const FAR = 1e6;
const LEVEL = 1e-5;

/**
 * At a point that has run away, the last evaluated: whether f is moderate and doubling the far
 * variables would not lower it. A barrier or a softplus pushes x out even where f is constant.
 */
export function levelsOff(evaluator: Evaluator, x: readonly number[]): boolean {
  const { scratch, outputs, sign } = evaluator;
  if (sign * outputs[0] < -RUNAWAY.x) return false;
  evaluator.objectiveGradient(scratch);
  const far = x.map((coordinate, i) => (Math.abs(coordinate) > FAR ? coordinate * scratch[i] : 0));
  return far.some((_, i) => Math.abs(x[i]) > FAR) && far.every((change) => change > -LEVEL);
}

/** A merit as BFGS sees it: a function of x, and the signs that minimising it is going wrong. */
export class Landscape {
  readonly evaluator: Evaluator;
  readonly merit: MeritParts;
  private farthestX = Infinity;
  private lowestF = -Infinity;
  private worstViolation = Infinity;

  constructor(evaluator: Evaluator, merit: MeritParts) {
    this.evaluator = evaluator;
    this.merit = merit;
  }

  /** NaN where a formula has no value. Below the floor of (f + c)^k, that part counts as 0. */
  value(x: Float64Array): number {
    this.evaluator.evaluate(x);
    const { outputs } = this.evaluator;
    const { objective, penalties } = this.merit;
    const f = outputs[0];
    let sum = objective.hasFloor && objective.base(f) < 0 ? 0 : objective.value(f);
    for (let i = 0; i < penalties.length; i++) {
      const g = outputs[i + 1];
      // g = −∞ would otherwise pass for a satisfied constraint.
      if (!Number.isFinite(g)) return NaN;
      sum += penalties[i].value(g);
    }
    return sum === -Infinity || f * objective.scale === -Infinity ? NaN : sum;
  }

  // The rest describe the point last given to `value`.

  gradient(gradient: Float64Array): void {
    const { outputs, weights, model } = this.evaluator;
    const { objective, penalties } = this.merit;
    weights[0] = objective.slope(outputs[0]);
    for (let i = 0; i < penalties.length; i++) weights[i + 1] = penalties[i].slope(outputs[i + 1]);
    model.gradient(weights, gradient);
  }

  /** The merit's change per unit of f. */
  pull(): number {
    return Math.abs(this.merit.objective.slope(this.evaluator.outputs[0]));
  }

  objectiveSteepness(x: Float64Array): number {
    const { evaluator } = this;
    evaluator.objectiveGradient(evaluator.scratch);
    return steepness(evaluator.scratch, x);
  }

  /** Takes this point as the one that running away is measured from. */
  anchor(x: Float64Array): void {
    this.farthestX = RUNAWAY.x * Math.max(1, largestEntry(x));
    this.lowestF = -RUNAWAY.f * Math.max(1, Math.abs(this.evaluator.outputs[0]));
    this.worstViolation = RUNAWAY.violation * Math.max(1, this.evaluator.violation());
  }

  alarm(x: Float64Array): InnerStop | null {
    const { evaluator } = this;
    const { objective } = this.merit;
    const f = evaluator.outputs[0];
    if (evaluator.violation() > this.worstViolation) return 'runaway';
    if (evaluator.sign * f < this.lowestF || largestEntry(x) > this.farthestX) return 'runaway';
    return objective.hasFloor && objective.base(f) < FLOOR ? 'floor' : null;
  }
}

import type { Bfgs } from './bfgs.ts';
import type { Landscape } from './landscape.ts';
import { sizeOf } from './vectors.ts';

/** What H is when a solve begins. */
export type Metric =
  /** H = I, as in the textbook. */
  | 'identity'
  /** Diagonal, with each variable measured by its own size. */
  | 'sized'
  /** The H of the solve that ended at this point, if it is still at hand; otherwise `sized`. */
  | 'carried';

/** Tells H how sharply each penalty that is in play curves, which BFGS is slow to find out. */
function stiffenAcrossConstraints(bfgs: Bfgs, { evaluator, merit }: Landscape): void {
  for (let i = 0; i < evaluator.m; i++) {
    const curvature = merit.penalties[i].stiffness(evaluator.outputs[i + 1]);
    if (!(curvature > 0)) continue;
    evaluator.constraintGradient(i, evaluator.scratch);
    bfgs.inverse.stiffen(evaluator.scratch, curvature);
  }
}

/** Sets H for a solve from `bfgs.x`, the point last evaluated. Held variables will not move. */
export function prepareMetric(
  bfgs: Bfgs,
  landscape: Landscape,
  metric: Metric,
  held: readonly number[] = [],
): void {
  if (metric === 'identity') return bfgs.inverse.reset();
  if (metric === 'sized') {
    const { lower, upper } = landscape.evaluator.box;
    const steep = landscape.pull() * Math.max(1, landscape.objectiveSteepness(bfgs.x)) || 1;
    const diagonal = lower.map((low, i) => {
      const span = upper[i] - low;
      return Math.min(sizeOf(bfgs.x[i]), span > 0 ? span : 1) ** 2 / steep;
    });
    for (const variable of held) diagonal[variable] = 0;
    bfgs.inverse.reset(diagonal);
  }
  stiffenAcrossConstraints(bfgs, landscape);
}

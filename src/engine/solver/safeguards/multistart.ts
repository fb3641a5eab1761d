import { attempt, improves, succeed, type Attempt, type Workspace } from '../attempt.ts';
import { boxOf, samplePoint } from '../box.ts';
import { variableMetric } from './scaling.ts';

const STARTS = 24;

/** Step 2 as the theorems assume it: the lowest of many local solves, from seeded starts. */
export function searchGlobally(workspace: Workspace, local: Attempt, start: readonly number[]): Attempt {
  const { evaluator, random } = workspace;
  const box = boxOf(evaluator.problem);
  // The later iterations need their share of the work too.
  const allowance = evaluator.evaluations + (evaluator.limit - evaluator.evaluations) / 5;
  let best = local;
  let starts = 0;
  for (; starts < STARTS && evaluator.evaluations < allowance; starts++) {
    const from = samplePoint(box, starts % 2 === 0 ? start : best.x, 2 ** (starts % 3), random);
    const diagonal = variableMetric(evaluator.problem, from);
    const result = attempt(workspace, local.subproblem, from, { ...local.options, stride: 0.5, diagonal });
    if (result.stop !== 'domain-edge' && improves(result, best)) best = result;
  }
  return best === local ? local : succeed(local, best, { kind: 'multistart', starts });
}

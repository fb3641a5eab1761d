import { attempt, hasFailed, improves, succeed, type Attempt, type Workspace } from '../attempt.ts';
import { CAREFUL } from '../bfgs.ts';
import { samplePoint } from '../box.ts';

const FEWEST_STARTS = 24;
/** Where solves are cheap, more starts are drawn: up to this many, for this many evaluations. */
const MOST_STARTS = 200;
const SPARE_EVALUATIONS = 5000;

/** Step 2 as the theorems assume it: the lowest of many local solves, from seeded starts. */
export function searchGlobally(
  workspace: Workspace,
  local: Attempt,
  start: readonly number[],
): Attempt {
  const { evaluator, random } = workspace;
  // The later iterations need their share of the work too.
  const reserve = 0.8 * evaluator.remaining;
  const spareUntil = evaluator.evaluations + SPARE_EVALUATIONS;
  const wanted = (): number => (evaluator.evaluations < spareUntil ? MOST_STARTS : FEWEST_STARTS);
  let best = local;
  let starts = 0;
  for (; starts < wanted() && evaluator.remaining > reserve; starts++) {
    const from = samplePoint(
      evaluator.box,
      starts % 2 === 0 ? start : best.x,
      2 ** (starts % 3),
      random,
    );
    const result = attempt(workspace, local.subproblem, from, { ...CAREFUL, rival: best.value });
    // A pole just outside the feasible region is lower than any minimum, and leads nowhere.
    const isAstray = hasFailed(result) && result.violation > workspace.tolerance;
    if (improves(result, best) && !isAstray) best = result;
  }
  return best === local ? local : succeed(local, best, { kind: 'multistart', starts });
}

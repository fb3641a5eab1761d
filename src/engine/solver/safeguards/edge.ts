import {
  attempt,
  isStationary,
  lowers,
  succeed,
  type Attempt,
  type Workspace,
} from '../attempt.ts';
import { CAREFUL } from '../bfgs.ts';
import type { Evaluator } from '../evaluator.ts';
import { Landscape } from '../landscape.ts';
import { buildMerit } from '../merit.ts';
import { sizeOf } from '../vectors.ts';

/** The variables that cannot move downhill at all without leaving a formula's domain. */
function variablesAtEdge(evaluator: Evaluator, { subproblem, x }: Attempt): number[] {
  const landscape = new Landscape(evaluator, buildMerit(evaluator.problem, subproblem));
  const probe = Float64Array.from(x);
  const gradient = new Float64Array(x.length);
  landscape.value(probe);
  landscape.gradient(gradient);
  return [...x.keys()].filter((i) => {
    probe[i] -= 1e-12 * sizeOf(x[i]) * Math.sign(gradient[i]);
    const blocked = Number.isNaN(landscape.value(probe));
    probe[i] = x[i];
    return blocked;
  });
}

/**
 * BFGS jams where its direction leaves a formula's domain, since no penalty can be felt beyond.
 * This holds the variables that press on the edge and moves the others, for as long as that helps.
 */
export function slideAlongEdge(workspace: Workspace, jammed: Attempt): Attempt {
  const { evaluator } = workspace;
  let best = jammed;
  for (let round = 0; round < 20 + 2 * evaluator.n; round++) {
    if (best.stop !== 'domain-edge' || isStationary(best) || evaluator.exhausted) break;
    const held = variablesAtEdge(evaluator, best);
    const next = attempt(workspace, best.subproblem, best.x, { ...CAREFUL, held }, best.trace);
    // With variables held, a solve that can go no lower is still at the edge.
    if (held.length > 0 && next.stop === 'no-progress') next.stop = 'domain-edge';
    const helped = lowers(next, best);
    best = succeed(
      best,
      next,
      held.length > 0 ? { kind: 'held', variables: held } : { kind: 'restart' },
    );
    if (!helped) break;
  }
  return best;
}

import { attempt, escaped, succeed, type Attempt, type Workspace } from '../attempt.ts';
import type { Evaluator } from '../evaluator.ts';
import { Landscape } from '../landscape.ts';
import { buildMerit } from '../merit.ts';
import { STATIONARY } from '../stationarity.ts';
import { sizeOf } from '../vectors.ts';
import { variableMetric } from './scaling.ts';

const MAX_RESTARTS = 4;

/** The variables that cannot move downhill at all without leaving a formula's domain. */
function variablesAtEdge(evaluator: Evaluator, { subproblem, x }: Attempt): number[] {
  const landscape = new Landscape(evaluator, buildMerit(evaluator.problem, subproblem));
  const probe = Float64Array.from(x);
  const gradient = new Float64Array(x.length);
  landscape.value(probe);
  landscape.gradient(gradient);
  return [...x.keys()].filter((i) => {
    probe[i] -= 1e-9 * sizeOf(x[i]) * Math.sign(gradient[i]);
    const blocked = Number.isNaN(landscape.value(probe));
    probe[i] = x[i];
    return blocked;
  });
}

/** Carries on from a point that is not stationary, with a fresh H, for as long as that helps. */
export function restartUntilStationary(workspace: Workspace, first: Attempt): Attempt {
  const { evaluator } = workspace;
  let best = first;
  for (let round = 0; round < MAX_RESTARTS; round++) {
    if (best.residual <= STATIONARY || escaped(best) || evaluator.exhausted) break;
    const held = best.stop === 'domain-edge' ? variablesAtEdge(evaluator, best) : [];
    const diagonal = variableMetric(evaluator.problem, best.x);
    for (const variable of held) diagonal[variable] = 0;

    const options = { tolerance: 0, stride: 0.5, diagonal };
    const next = attempt(workspace, best.subproblem, best.x, options, best.trace);
    const helped = next.value < best.value - 1e-12 * Math.abs(best.value);
    best = succeed(best, next, held.length > 0 ? { kind: 'held', variables: held } : { kind: 'restart' });
    if (!helped) break;
  }
  return best;
}

import { METHODS } from '../../methods/index.ts';
import {
  attempt,
  escaped,
  improves,
  isStationary,
  succeed,
  type Attempt,
  type Workspace,
} from '../attempt.ts';
import { CAREFUL } from '../bfgs.ts';
import { buildMerit } from '../merit.ts';

/** Each band is this many times narrower than the one before. */
const NARROWING = 10;
const MAX_BANDS = 24;

/**
 * In a thin band along a curved constraint, BFGS can take only tiny steps. This finds a better
 * point to start from, by solving with a wide band and then with ever narrower ones.
 */
export function approachThroughWiderBands(workspace: Workspace, stuck: Attempt): Attempt {
  const { evaluator } = workspace;
  const { subproblem } = stuck;
  if (stuck.kinked || !METHODS[subproblem.method].uses.includes('epsilon')) return stuck;
  const pull = Math.abs(
    buildMerit(evaluator.problem, subproblem).objective.slope(stuck.outputs[0]),
  );
  // At k = 1 the band's curvature is 2ρ/ε, so a large ρ needs a wider band to be gentle.
  const widest = Math.max(0.1, (subproblem.rho * subproblem.objectiveScale) / pull / 100);
  const bands = Math.min(
    MAX_BANDS,
    Math.ceil(Math.log(widest / subproblem.epsilon) / Math.log(NARROWING)),
  );
  if (!(bands > 0)) return stuck;

  const options = { ...CAREFUL, metric: 'carried' } as const;
  let latest: Attempt | null = null;
  for (let band = bands; band >= 0 && !evaluator.exhausted; band--) {
    const wider = { ...subproblem, epsilon: subproblem.epsilon * NARROWING ** band };
    const result: Attempt = attempt(
      workspace,
      wider,
      (latest ?? stuck).x,
      latest ? options : CAREFUL,
    );
    if (escaped(result)) continue;
    latest = result;
    if (band === 0 && (isStationary(result) || improves(result, stuck))) {
      return succeed(stuck, result, { kind: 'widening' });
    }
  }
  return stuck;
}

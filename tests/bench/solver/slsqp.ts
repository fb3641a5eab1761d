import { createRequire } from 'node:module';
import type { Model } from '../../../src/engine/problem/types.ts';
import { Evaluator } from '../../../src/engine/solver/evaluator.ts';

const nlopt = createRequire(import.meta.url)('nlopt-js');

export const slsqpReady: Promise<unknown> = nlopt.ready;

/**
 * NLopt's SLSQP on the same compiled model, used as well as it can be: bounds are its own, and the
 * objective and all constraints share one evaluation at each point.
 */
export function solveBySlsqp(model: Model) {
  const { constraints, start } = model.problem;
  const evaluator = new Evaluator(model);
  const { n, box, outputs, scratch, sign } = evaluator;
  const latest = new Float64Array(n).fill(NaN);
  const visit = (x) => {
    let same = 0;
    while (same < n && x[same] === latest[same]) same++;
    if (same === n) return;
    latest.set(x);
    evaluator.evaluate(latest);
  };

  const optimizer = new nlopt.Optimize(nlopt.Algorithm.LD_SLSQP, n);
  optimizer.setLowerBounds(box.lower);
  optimizer.setUpperBounds(box.upper);
  optimizer.setMaxeval(3000);
  optimizer.setMinObjective((x, gradient) => {
    visit(x);
    if (gradient) evaluator.objectiveGradient(gradient);
    return sign * outputs[0];
  }, 1e-6);
  for (const [kind, add] of [
    ['inequality', 'addInequalityMConstraint'],
    ['equality', 'addEqualityMConstraint'],
  ]) {
    const rows = [...constraints.keys()].filter(
      (i) => constraints[i].kind === kind && !constraints[i].bound,
    );
    if (rows.length === 0) continue;
    const fill = (x, jacobian, values) => {
      visit(x);
      rows.forEach((i, row) => {
        values[row] = outputs[i + 1];
        if (!jacobian) return;
        evaluator.constraintGradient(i, scratch);
        jacobian.set(scratch, row * n);
      });
    };
    optimizer[add](
      fill,
      rows.map(() => 1e-6),
    );
  }

  try {
    const inside = start.map((value, i) => Math.min(Math.max(value, box.lower[i]), box.upper[i]));
    visit(optimizer.optimize(inside).x);
  } catch {
    // NLopt throws when rounding stops it, often at the answer: its last point is judged instead.
  }
  nlopt.GC.flush();
  return { f: outputs[0], violation: evaluator.violation(), evaluations: evaluator.evaluations };
}

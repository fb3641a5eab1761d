import { METHODS } from '../methods/index.ts';
import type { Model, Problem } from '../problem/types.ts';
import type { Settings } from './types.ts';

/** The settings' start, unless it was meant for a problem with other variables. */
export function startOf(problem: Problem, { start }: Settings): number[] {
  const fits = start?.length === problem.variables.length && start.every(Number.isFinite);
  return [...(fits ? start : problem.start)];
}

/** A formula as a sentence names it: output 0 is the objective, output i the i-th constraint. */
export function outputName({ constraints }: Problem, output: number): string {
  if (output === 0) return 'f';
  const index = String(output).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
  return (constraints[output - 1].kind === 'equality' ? 'h' : 'g') + index;
}

/** Why the chosen method cannot be run on this problem from this start, or null if it can. */
export function whyNotApplicable(model: Model, settings: Settings): string | null {
  const { interiorOnly, label } = METHODS[settings.method];
  if (!interiorOnly) return null;
  const { problem } = model;
  const method = `The ${label.toLowerCase()}`;

  const equality = problem.constraints.findIndex(({ kind }) => kind === 'equality');
  if (equality >= 0) {
    const name = outputName(problem, equality + 1);
    return `${method} works strictly inside the feasible region, and the equality ${name} leaves no inside. Choose another method.`;
  }

  const outputs = new Float64Array(problem.constraints.length + 1);
  model.evaluate(startOf(problem, settings), outputs);
  const unmet = outputs.findIndex((g, output) => output > 0 && !(g < 0));
  if (unmet < 0) return null;
  const fault = outputs[unmet] === 0 ? 'lies on the boundary of' : 'breaks';
  return `${method} needs a strictly feasible start, and this one ${fault} ${outputName(problem, unmet)}. Move the start inside the feasible region.`;
}

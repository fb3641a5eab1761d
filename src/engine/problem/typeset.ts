import { nameToTex } from '../expression/texName.ts';
import { toTex } from '../expression/tex.ts';
import type { Problem } from './types.ts';

export interface TypesetProblem {
  objective: string;
  constraints: string[];
  variables: string[];
}

const NODES_PER_FORMULA = 300;
const NODES_IN_ALL_CONSTRAINTS = 6000;
const FEWEST_NODES = 12;

/** KaTeX source that shows how a problem was understood. Long formulas end in dots. */
export function typesetProblem(problem: Problem): TypesetProblem {
  const variables = problem.variables.map(nameToTex);
  const share = NODES_IN_ALL_CONSTRAINTS / problem.constraints.length;
  const budget = Math.max(FEWEST_NODES, Math.min(NODES_PER_FORMULA, share));
  return {
    objective: `f = ${toTex(problem.objective, variables, NODES_PER_FORMULA)}`,
    constraints: problem.constraints.map(({ kind, expression }, i) => {
      const tex = toTex(expression, variables, budget);
      return kind === 'equality' ? `h_{${i + 1}} = ${tex} = 0` : `g_{${i + 1}} = ${tex} \\le 0`;
    }),
    variables,
  };
}

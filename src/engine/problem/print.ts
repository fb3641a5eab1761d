import { toText } from '../expression/text.ts';
import { hasVariable, negate, number, sum, termsOf, type Expr } from '../expression/tree.ts';
import type { Problem } from './types.ts';

/** A problem in the plain spelling. Parsing the result gives the same problem. */
export function printProblem(problem: Problem): string {
  const { variables, constraints, start } = problem;
  const lines = [`${problem.sense} ${toText(problem.objective, variables)}`];
  if (constraints.length > 0) lines.push('subject to');
  for (const { kind, expression } of constraints) {
    const relation = kind === 'equality' ? ' = ' : ' <= ';
    const sides = sidesOf(expression).map((side) => toText(side, variables));
    lines.push(`  ${sides.join(relation)}`);
  }
  if (problem.startGiven) {
    lines.push(`start ${variables.map((name, i) => `${name} = ${start[i]}`).join(', ')}`);
  }
  return lines.join('\n');
}

/** Moves the last term back to the right, where that reads better: x − 2 ≤ 0 prints as x <= 2. */
function sidesOf(expression: Expr): [Expr, Expr] {
  const terms = termsOf(expression);
  const last = terms[terms.length - 1];
  if (last.kind !== 'negate' && hasVariable(last)) return [expression, number(0)];
  return [sum(terms.slice(0, -1)), negate(last)];
}

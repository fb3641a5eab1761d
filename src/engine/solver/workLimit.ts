import type { Problem } from '../problem/types.ts';

type Formula = Problem['objective'];

export const MAX_ITERATIONS = 100;

/** In units of about one arithmetic operation on a formula: a second or two of work. */
const WORK = 4e8;
const MAX_EVALUATIONS = 500_000;
const GLOBAL_FACTOR = 4;

function countNodes(formula: Formula): number {
  const total = (parts: Formula[]): number =>
    parts.reduce((sum, part) => sum + countNodes(part), 0);
  switch (formula.kind) {
    case 'negate':
      return countNodes(formula.operand);
    case 'sum':
      return total(formula.terms);
    case 'product':
      return total(formula.factors.map(({ operand }) => operand));
    case 'power':
      return 1 + total([formula.base, formula.exponent]);
    case 'call':
      return 4 + total(formula.args);
    default:
      return 1;
  }
}

const costs = new WeakMap<Problem, number>();

/** One evaluation, with its share of a BFGS update. Remembered, since a sweep asks for each run. */
export function evaluationCost(problem: Problem): number {
  let cost = costs.get(problem);
  if (cost === undefined) {
    cost = countNodes(problem.objective) + problem.variables.length ** 2 / 10;
    for (const { expression } of problem.constraints) cost += 1 + countNodes(expression);
    costs.set(problem, cost);
  }
  return cost;
}

/** The evaluations that a run may use. Counting them, and not time, keeps a run repeatable. */
export function evaluationLimit(problem: Problem, global: boolean): number {
  return Math.min(MAX_EVALUATIONS, WORK / evaluationCost(problem)) * (global ? GLOBAL_FACTOR : 1);
}

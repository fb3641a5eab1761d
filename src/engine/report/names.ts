import type { Problem } from '../problem/types.ts';
import { subscript } from './numbers.ts';

/** g₂ for an inequality, h₂ for an equality. */
export function constraintName(problem: Problem, index: number): string {
  return (problem.constraints[index].kind === 'equality' ? 'h' : 'g') + subscript(index + 1);
}

/** x1 and x_1 read as x₁. */
export function variableName(name: string): string {
  return name.replace(/_?(\d+)$/, (_, digits: string) => subscript(digits));
}

import { constraintName } from '../../problem/constraintName.ts';
import type { Workspace } from '../attempt.ts';
import { randomPush, samplePoint } from '../box.ts';
import type { Evaluator } from '../evaluator.ts';
import { largestEntry, sizeOf } from '../vectors.ts';

/** Whether every formula has a value at x, and those that act there a slope. */
export function isUsable(evaluator: Evaluator, x: readonly number[]): boolean {
  evaluator.evaluateAt(x);
  if (!evaluator.defined) return false;
  const acting = evaluator.isEquality.map((_, i) => (evaluator.outputs[i + 1] === 0 ? 0 : 1));
  evaluator.lagrangianGradient(acting, evaluator.scratch);
  return Number.isFinite(largestEntry(evaluator.scratch));
}

/**
 * A usable point in place of a start that is not: inside the bounds, or very near. Only a start
 * that the user did not choose is replaced by a distant one.
 */
export function findUsableStart(
  { evaluator, random }: Workspace,
  start: readonly number[],
  chosen: boolean,
): number[] | null {
  const { box } = evaluator;
  const inside = start.map((coordinate, i) => {
    const [lower, upper] = [box.lower[i], box.upper[i]];
    const margin = (bound: number): number => Math.min(sizeOf(bound), upper - lower) / 100;
    if (coordinate <= lower) return lower + margin(lower);
    return coordinate >= upper ? upper - margin(upper) : coordinate;
  });
  const candidates = [inside, inside.map((coordinate) => coordinate + sizeOf(coordinate) / 100)];
  for (let draw = 0; draw < 10; draw++) {
    candidates.push(randomPush(inside, 0.01, random).map((push, i) => inside[i] + push));
  }
  for (let draw = 0; draw < 100 && !chosen; draw++) {
    candidates.push(samplePoint(box, inside, 1.1 ** draw, random));
  }
  return candidates.find((candidate) => isUsable(evaluator, candidate)) ?? null;
}

export function describeUnusableStart(evaluator: Evaluator, start: readonly number[]): string {
  evaluator.evaluateAt(start);
  const output = evaluator.outputs.findIndex((value) => !Number.isFinite(value));
  const fault =
    output < 0
      ? 'A formula has no slope'
      : `${output === 0 ? 'f' : constraintName(evaluator.problem, output - 1)} has no value`;
  return `${fault} at the start. Choose a start where every logarithm, root and quotient is defined, and nothing overflows.`;
}

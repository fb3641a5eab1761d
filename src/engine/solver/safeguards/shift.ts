import { FLOOR } from '../landscape.ts';
import { objectivePower } from '../merit.ts';
import type { Subproblem } from '../types.ts';
import { sizeOf } from '../vectors.ts';

// In this file f is the objective that is minimised, before scaling.

export function shiftedObjective({ objectiveScale, shift }: Subproblem, f: number): number {
  return objectiveScale * f + shift;
}

/** Whether f + c is too low for (f + c)^k to follow f. */
export function needsShift(subproblem: Subproblem, f: number, feasible: boolean): boolean {
  const k = objectivePower(subproblem);
  // For k > 1 a violated constraint can still lead away from f + c = 0, as in the paper's Example 2.
  return k !== 1 && shiftedObjective(subproblem, f) < (k > 1 && !feasible ? 0 : FLOOR);
}

/** Raises c, to a round number, until f + c is `room` times the size of f. */
export function raiseShift(subproblem: Subproblem, f: number, room: number): Subproblem {
  const scaled = subproblem.objectiveScale * f;
  const least = subproblem.shift + sizeOf(subproblem.shift);
  const shift = Number(Math.max(room * sizeOf(scaled) - scaled, least).toPrecision(2));
  return { ...subproblem, shift };
}

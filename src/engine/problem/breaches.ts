import type { Problem } from './types.ts';

/** How far each constraint's value is on the wrong side: g itself, or |h| for an equality. */
export function breachesOf({ constraints }: Problem, values: readonly number[]): number[] {
  return values.map((value, at) => (constraints[at].kind === 'equality' ? Math.abs(value) : value));
}

import type { Problem } from '../problem/types.ts';
import { sizeOf } from './vectors.ts';

/** The bounds on each variable, infinite where there is none. */
export interface Box {
  lower: number[];
  upper: number[];
}

export function boxOf({ variables, constraints }: Problem): Box {
  const lower = variables.map(() => -Infinity);
  const upper = variables.map(() => Infinity);
  for (const { bound } of constraints) {
    if (bound?.side === 'lower')
      lower[bound.variable] = Math.max(lower[bound.variable], bound.value);
    if (bound?.side === 'upper')
      upper[bound.variable] = Math.min(upper[bound.variable], bound.value);
  }
  return { lower, upper };
}

/** A random point of the box, taken within `reach` sizes of the centre where a side is open. */
export function samplePoint(
  { lower, upper }: Box,
  centre: readonly number[],
  reach: number,
  random: () => number,
): number[] {
  return centre.map((coordinate, i) => {
    const inside = Math.min(Math.max(coordinate, lower[i]), upper[i]);
    const low = lower[i] > -Infinity ? lower[i] : inside - reach * sizeOf(inside);
    const high = upper[i] < Infinity ? upper[i] : inside + reach * sizeOf(inside);
    return low + random() * (high - low);
  });
}

/** A random move of each variable by between a half and the whole of `share` of its size. */
export function randomPush(x: readonly number[], share: number, random: () => number): number[] {
  return x.map((coordinate) => {
    const draw = random() - 0.5;
    return share * sizeOf(coordinate) * (draw + Math.sign(draw) / 2);
  });
}

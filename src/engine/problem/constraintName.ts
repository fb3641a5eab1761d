import type { Problem } from './types.ts';

const SUBSCRIPT_ZERO = 0x2080;

/** g₂ for an inequality, h₂ for an equality. */
export function constraintName({ constraints }: Problem, index: number): string {
  const digits = Array.from(String(index + 1), (digit) => SUBSCRIPT_ZERO + Number(digit));
  return (constraints[index].kind === 'equality' ? 'h' : 'g') + String.fromCharCode(...digits);
}

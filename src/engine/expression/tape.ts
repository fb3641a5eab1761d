/**
 * What an instruction computes from its operands a and b and its numbers p, q and r.
 * One-operand instructions act on t = p·a + r, so (x − 2)² and cos(17x) take one step each.
 *
 * The interpreters write these codes as literals, checked by `satisfies`: a switch becomes a jump
 * table only when its cases are literal.
 */
export const OP = {
  /** p·a + q·b + r */
  combine: 0,
  multiply: 1,
  divide: 2,
  power: 3,
  max: 4,
  min: 5,
  atan2: 6,
  /** t itself; the first of the one-operand instructions */
  affine: 7,
  square: 8,
  cube: 9,
  /** t^q for a whole q */
  wholePower: 10,
  /** t^q */
  realPower: 11,
  sin: 12,
  cos: 13,
  exp: 14,
  ln: 15,
  sqrt: 16,
  abs: 17,
  /** UNARY_LIST[q] at t */
  call: 18,
} as const;

export type Op = typeof OP;

/** Formulas as a flat program. Slots hold the variables, the constants, then each result. */
export interface Tape {
  variableCount: number;
  constants: number[];
  /** The slot that instruction 0 writes. */
  firstResult: number;
  length: number;
  /** Three entries an instruction: op, a, b. With one operand, b repeats a. */
  code: Int32Array;
  /** Three entries an instruction: p, q, r. */
  numbers: Float64Array;
  outputs: Int32Array;
}

export function createSlots(tape: Tape): Float64Array {
  const slots = new Float64Array(tape.firstResult + tape.length);
  slots.set(tape.constants, tape.variableCount);
  return slots;
}

/** Repeated squaring: several times faster than Math.pow for small exponents. */
export function wholePower(base: number, exponent: number): number {
  let result = 1;
  let square = base;
  for (let bits = Math.abs(exponent) | 0; bits > 0; bits >>= 1) {
    if (bits & 1) result *= square;
    square *= square;
  }
  return exponent < 0 ? 1 / result : result;
}

import { UNARY_LIST } from './functions.ts';
import { wholePower, type Op } from './tape.ts';

// Each loop rounds exactly as `runForward` does, so a plot and the solver see the same numbers.

type Row = Float64Array;

export function unaryRow(op: number, out: Row, a: Row, p: number, q: number, r: number): void {
  const count = out.length;
  switch (op) {
    case 7 satisfies Op['affine']:
      for (let i = 0; i < count; i++) out[i] = p * a[i] + r;
      break;
    case 8 satisfies Op['square']:
      squareRow(out, p, a, r);
      break;
    case 9 satisfies Op['cube']:
      for (let i = 0; i < count; i++) {
        const t = p * a[i] + r;
        out[i] = t * t * t;
      }
      break;
    case 10 satisfies Op['wholePower']:
      for (let i = 0; i < count; i++) out[i] = wholePower(p * a[i] + r, q);
      break;
    case 11 satisfies Op['realPower']:
      for (let i = 0; i < count; i++) out[i] = (p * a[i] + r) ** q;
      break;
    case 12 satisfies Op['sin']:
      for (let i = 0; i < count; i++) out[i] = Math.sin(p * a[i] + r);
      break;
    case 13 satisfies Op['cos']:
      for (let i = 0; i < count; i++) out[i] = Math.cos(p * a[i] + r);
      break;
    case 14 satisfies Op['exp']:
      for (let i = 0; i < count; i++) out[i] = Math.exp(p * a[i] + r);
      break;
    case 15 satisfies Op['ln']:
      for (let i = 0; i < count; i++) out[i] = Math.log(p * a[i] + r);
      break;
    case 16 satisfies Op['sqrt']:
      for (let i = 0; i < count; i++) out[i] = Math.sqrt(p * a[i] + r);
      break;
    case 17 satisfies Op['abs']:
      for (let i = 0; i < count; i++) out[i] = Math.abs(p * a[i] + r);
      break;
    case 18 satisfies Op['call']:
      for (let i = 0; i < count; i++) out[i] = UNARY_LIST[q].value(p * a[i] + r);
      break;
  }
}

export function binaryRow(op: number, out: Row, a: Row, b: Row): void {
  const count = out.length;
  switch (op) {
    case 1 satisfies Op['multiply']:
      for (let i = 0; i < count; i++) out[i] = a[i] * b[i];
      break;
    case 2 satisfies Op['divide']:
      for (let i = 0; i < count; i++) out[i] = a[i] / b[i];
      break;
    case 3 satisfies Op['power']:
      for (let i = 0; i < count; i++) out[i] = a[i] ** b[i];
      break;
    case 4 satisfies Op['max']:
      for (let i = 0; i < count; i++) out[i] = Math.max(a[i], b[i]);
      break;
    case 5 satisfies Op['min']:
      for (let i = 0; i < count; i++) out[i] = Math.min(a[i], b[i]);
      break;
    case 6 satisfies Op['atan2']:
      for (let i = 0; i < count; i++) out[i] = Math.atan2(a[i], b[i]);
      break;
  }
}

// Polynomials spend their time in the loops below. Unrolled, they share the checks that the engine
// makes on each array at every turn.

export function combineRows(out: Row, p: number, a: Row, q: number, b: Row, r: number): void {
  const count = out.length;
  let i = 0;
  for (; i < count - 7; i += 8) {
    out[i] = p * a[i] + q * b[i] + r;
    out[i + 1] = p * a[i + 1] + q * b[i + 1] + r;
    out[i + 2] = p * a[i + 2] + q * b[i + 2] + r;
    out[i + 3] = p * a[i + 3] + q * b[i + 3] + r;
    out[i + 4] = p * a[i + 4] + q * b[i + 4] + r;
    out[i + 5] = p * a[i + 5] + q * b[i + 5] + r;
    out[i + 6] = p * a[i + 6] + q * b[i + 6] + r;
    out[i + 7] = p * a[i + 7] + q * b[i + 7] + r;
  }
  for (; i < count; i++) out[i] = p * a[i] + q * b[i] + r;
}

export function shiftRow(out: Row, p: number, a: Row, shift: number, r: number): void {
  const count = out.length;
  let i = 0;
  for (; i < count - 7; i += 8) {
    out[i] = p * a[i] + shift + r;
    out[i + 1] = p * a[i + 1] + shift + r;
    out[i + 2] = p * a[i + 2] + shift + r;
    out[i + 3] = p * a[i + 3] + shift + r;
    out[i + 4] = p * a[i + 4] + shift + r;
    out[i + 5] = p * a[i + 5] + shift + r;
    out[i + 6] = p * a[i + 6] + shift + r;
    out[i + 7] = p * a[i + 7] + shift + r;
  }
  for (; i < count; i++) out[i] = p * a[i] + shift + r;
}

function squareRow(out: Row, p: number, a: Row, r: number): void {
  const count = out.length;
  let i = 0;
  for (; i < count - 7; i += 8) {
    out[i] = square(p * a[i] + r);
    out[i + 1] = square(p * a[i + 1] + r);
    out[i + 2] = square(p * a[i + 2] + r);
    out[i + 3] = square(p * a[i + 3] + r);
    out[i + 4] = square(p * a[i + 4] + r);
    out[i + 5] = square(p * a[i + 5] + r);
    out[i + 6] = square(p * a[i + 6] + r);
    out[i + 7] = square(p * a[i + 7] + r);
  }
  for (; i < count; i++) out[i] = square(p * a[i] + r);
}

function square(t: number): number {
  return t * t;
}

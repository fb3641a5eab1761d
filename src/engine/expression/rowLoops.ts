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
      for (let i = 0; i < count; i++) {
        const t = p * a[i] + r;
        out[i] = t * t;
      }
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

export function combineRows(out: Row, p: number, a: Row, q: number, b: Row, r: number): void {
  for (let i = 0; i < out.length; i++) out[i] = p * a[i] + q * b[i] + r;
}

export function shiftRow(out: Row, p: number, a: Row, shift: number, r: number): void {
  for (let i = 0; i < out.length; i++) out[i] = p * a[i] + shift + r;
}

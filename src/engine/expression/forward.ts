import { UNARY_LIST } from './functions.ts';
import { wholePower, type Op, type Tape } from './tape.ts';

/**
 * Runs instructions `from` to `to` (exclusive) on `slots`. Values follow IEEE 754: outside a
 * formula's domain the result is NaN or an infinity, and nothing throws.
 */
export function runForward(tape: Tape, slots: Float64Array, from: number, to: number): void {
  const { code, numbers, firstResult } = tape;
  for (let at = 3 * from, slot = firstResult + from; at < 3 * to; at += 3, slot++) {
    const a = slots[code[at + 1]];
    const t = numbers[at] * a + numbers[at + 2];
    switch (code[at]) {
      case 0 satisfies Op['combine']:
        slots[slot] = numbers[at] * a + numbers[at + 1] * slots[code[at + 2]] + numbers[at + 2];
        break;
      case 1 satisfies Op['multiply']:
        slots[slot] = a * slots[code[at + 2]];
        break;
      case 2 satisfies Op['divide']:
        slots[slot] = a / slots[code[at + 2]];
        break;
      case 3 satisfies Op['power']:
        slots[slot] = a ** slots[code[at + 2]];
        break;
      case 4 satisfies Op['max']:
        slots[slot] = Math.max(a, slots[code[at + 2]]);
        break;
      case 5 satisfies Op['min']:
        slots[slot] = Math.min(a, slots[code[at + 2]]);
        break;
      case 6 satisfies Op['atan2']:
        slots[slot] = Math.atan2(a, slots[code[at + 2]]);
        break;
      case 7 satisfies Op['affine']:
        slots[slot] = t;
        break;
      case 8 satisfies Op['square']:
        slots[slot] = t * t;
        break;
      case 9 satisfies Op['cube']:
        slots[slot] = t * t * t;
        break;
      case 10 satisfies Op['wholePower']:
        slots[slot] = wholePower(t, numbers[at + 1]);
        break;
      case 11 satisfies Op['realPower']:
        slots[slot] = t ** numbers[at + 1];
        break;
      case 12 satisfies Op['sin']:
        slots[slot] = Math.sin(t);
        break;
      case 13 satisfies Op['cos']:
        slots[slot] = Math.cos(t);
        break;
      case 14 satisfies Op['exp']:
        slots[slot] = Math.exp(t);
        break;
      case 15 satisfies Op['ln']:
        slots[slot] = Math.log(t);
        break;
      case 16 satisfies Op['sqrt']:
        slots[slot] = Math.sqrt(t);
        break;
      case 17 satisfies Op['abs']:
        slots[slot] = Math.abs(t);
        break;
      case 18 satisfies Op['call']:
        slots[slot] = UNARY_LIST[numbers[at + 1]].value(t);
        break;
    }
  }
}

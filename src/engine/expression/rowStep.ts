import { runForward } from './forward.ts';
import { binaryRow, combineRows, shiftRow, unaryRow } from './rowLoops.ts';
import { OP, type Tape } from './tape.ts';

/** Each slot's row, or null where one number in `scalars` stands for the whole row. */
export type SlotRows = (Float64Array | null)[];

/** Runs instruction `i` along a row. Returns `out`, or null if the result is one number. */
export function stepRow(
  tape: Tape,
  i: number,
  scalars: Float64Array,
  rows: SlotRows,
  out: Float64Array,
): Float64Array | null {
  const { code, numbers } = tape;
  const op = code[3 * i];
  const a = code[3 * i + 1];
  const b = code[3 * i + 2];
  const rowA = rows[a];
  const rowB = rows[b];
  const p = numbers[3 * i];
  const q = numbers[3 * i + 1];
  const r = numbers[3 * i + 2];
  if (rowA && rowB) {
    if (op >= OP.affine) unaryRow(op, out, rowA, p, q, r);
    else if (op === OP.combine) combineRows(out, p, rowA, q, rowB, r);
    else binaryRow(op, out, rowA, rowB);
  } else if (rowA) {
    if (op === OP.combine) shiftRow(out, p, rowA, q * scalars[b], r);
    else if (op === OP.multiply) shiftRow(out, scalars[b], rowA, -0, -0);
    else binaryRow(op, out, rowA, out.fill(scalars[b]));
  } else if (rowB) {
    if (op === OP.combine) shiftRow(out, q, rowB, p * scalars[a], r);
    else if (op === OP.multiply) shiftRow(out, scalars[a], rowB, -0, -0);
    else binaryRow(op, out, out.fill(scalars[a]), rowB);
  } else {
    runForward(tape, scalars, i, i + 1);
    return null;
  }
  return out;
}

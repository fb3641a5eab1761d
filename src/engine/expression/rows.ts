import { runForward } from './forward.ts';
import { binaryRow, combineRows, shiftRow, unaryRow } from './rowLoops.ts';
import { createSlots, OP, type Tape } from './tape.ts';

export type RowEvaluator = (
  variables: readonly (Float64Array | number)[],
  count: number,
) => Float64Array[];

/** Gives each instruction a buffer, reusing those whose values are no longer needed. */
export function assignBuffers(tape: Tape): Int32Array {
  const { code, firstResult, length } = tape;
  const lastUse = new Int32Array(firstResult + length);
  for (let i = 0; i < length; i++) lastUse[code[3 * i + 1]] = lastUse[code[3 * i + 2]] = i;
  for (const slot of tape.outputs) lastUse[slot] = length;

  const bufferOf = new Int32Array(length);
  const free: number[] = [];
  let created = 0;
  for (let i = 0; i < length; i++) {
    bufferOf[i] = free.pop() ?? created++;
    const a = code[3 * i + 1];
    const b = code[3 * i + 2];
    if (a >= firstResult && lastUse[a] === i) free.push(bufferOf[a - firstResult]);
    if (b !== a && b >= firstResult && lastUse[b] === i) free.push(bufferOf[b - firstResult]);
  }
  return bufferOf;
}

/** Runs a tape on many points at once. What does not vary along the row is computed only once. */
export function createRowEvaluator(tape: Tape): RowEvaluator {
  const { code, numbers, firstResult, outputs } = tape;
  const bufferOf = assignBuffers(tape);
  const scalars = createSlots(tape);
  /** A slot's row, or null where one number in `scalars` stands for the whole row. */
  const rows = Array.from(scalars, (): Float64Array | null => null);
  let buffers: Float64Array[] = [];
  let results: Float64Array[] = [];
  let width = -1;

  function resize(count: number): void {
    width = count;
    const total = bufferOf.reduce((most, buffer) => Math.max(most, buffer + 1), 0);
    buffers = Array.from({ length: total }, () => new Float64Array(count));
    results = Array.from(outputs, (slot) => buffers[bufferOf[slot - firstResult]]);
  }

  function step(i: number): Float64Array | null {
    const op = code[3 * i];
    const a = code[3 * i + 1];
    const b = code[3 * i + 2];
    const rowA = rows[a];
    const rowB = rows[b];
    const out = buffers[bufferOf[i]];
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

  return (variables, count) => {
    if (count !== width) resize(count);
    for (let slot = 0; slot < tape.variableCount; slot++) {
      const given = variables[slot];
      if (typeof given === 'number') scalars[slot] = given;
      rows[slot] = typeof given === 'number' ? null : given;
    }
    for (let i = 0; i < tape.length; i++) rows[firstResult + i] = step(i);
    for (let i = 0; i < outputs.length; i++) {
      if (!rows[outputs[i]]) results[i].fill(scalars[outputs[i]]);
    }
    return results;
  };
}

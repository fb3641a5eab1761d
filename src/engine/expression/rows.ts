import { stepRow, type SlotRows } from './rowStep.ts';
import { createSlots, type Tape } from './tape.ts';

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
  const { firstResult, outputs } = tape;
  const bufferOf = assignBuffers(tape);
  const scalars = createSlots(tape);
  const rows: SlotRows = Array.from(scalars, () => null);
  let buffers: Float64Array[] = [];
  let results: Float64Array[] = [];
  let width = -1;

  function resize(count: number): void {
    width = count;
    const total = bufferOf.reduce((most, buffer) => Math.max(most, buffer + 1), 0);
    buffers = Array.from({ length: total }, () => new Float64Array(count));
    results = Array.from(outputs, (slot) => buffers[bufferOf[slot - firstResult]]);
  }

  return (variables, count) => {
    if (count !== width) resize(count);
    for (let slot = 0; slot < tape.variableCount; slot++) {
      const given = variables[slot];
      if (typeof given === 'number') scalars[slot] = given;
      rows[slot] = typeof given === 'number' ? null : given;
    }
    for (let i = 0; i < tape.length; i++)
      rows[firstResult + i] = stepRow(tape, i, scalars, rows, buffers[bufferOf[i]]);
    for (let i = 0; i < outputs.length; i++) {
      if (!rows[outputs[i]]) results[i].fill(scalars[outputs[i]]);
    }
    return results;
  };
}

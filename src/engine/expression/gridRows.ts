import { assignBuffers } from './rows.ts';
import { stepRow, type SlotRows } from './rowStep.ts';
import { createSlots, type Tape } from './tape.ts';

/** Variable `axes[0]` takes each of `xs` and `axes[1]` each of `ys`; the rest are at `through`. */
export interface GridPoints {
  axes: readonly [number, number];
  through: readonly number[];
  xs: readonly number[];
  ys: readonly number[];
}

/** A result kept for the whole grid needs a buffer of its own, so a long tape keeps only some. */
const MOST_KEPT = 2000;

/** Fills a grid for each output, row after row. What is the same in every row is computed once. */
export function fillGrids(tape: Tape, points: GridPoints, grids: readonly Float64Array[]): void {
  const { axes, through, xs, ys } = points;
  const { firstResult, outputs, variableCount } = tape;
  const width = xs.length;
  const scalars = createSlots(tape);
  scalars.set(through.slice(0, variableCount));
  const rows: SlotRows = Array.from(scalars, () => null);
  rows[axes[0]] = Float64Array.from(xs);
  const up = axes[1] < variableCount ? axes[1] : -1;
  const steps = runShared(tape, up, scalars, rows, width);

  const bufferOf = assignBuffers(tape);
  const buffers: Float64Array[] = [];
  const scratch = steps.map((i) => (buffers[bufferOf[i]] ??= new Float64Array(width)));
  const outputAt = new Map(Array.from(outputs, (slot, output) => [slot, output]));
  const written = steps.map((i) => outputAt.get(firstResult + i) ?? -1);
  const targets = [...grids];

  for (let row = 0, at = 0; row < ys.length; row++, at += width) {
    if (up >= 0) scalars[up] = ys[row];
    for (let o = 0; o < outputs.length; o++) targets[o] = grids[o].subarray(at, at + width);
    for (let s = 0; s < steps.length; s++) {
      const out = written[s] < 0 ? scratch[s] : targets[written[s]];
      rows[firstResult + steps[s]] = stepRow(tape, steps[s], scalars, rows, out);
    }
    for (let o = 0; o < outputs.length; o++) {
      const values = rows[outputs[o]];
      if (!values) targets[o].fill(scalars[outputs[o]]);
      else if (values !== targets[o]) targets[o].set(values);
    }
  }
}

/** Runs the instructions that do not depend on variable `up`, and returns the others. */
function runShared(
  tape: Tape,
  up: number,
  scalars: Float64Array,
  rows: SlotRows,
  width: number,
): number[] {
  const { code, firstResult } = tape;
  const changes = new Uint8Array(scalars.length);
  if (up >= 0) changes[up] = 1;
  const others: number[] = [];
  let spare = new Float64Array(width);
  let kept = 0;
  for (let i = 0; i < tape.length; i++) {
    if (changes[code[3 * i + 1]] || changes[code[3 * i + 2]] || kept === MOST_KEPT) {
      changes[firstResult + i] = 1;
      others.push(i);
    } else if ((rows[firstResult + i] = stepRow(tape, i, scalars, rows, spare))) {
      spare = new Float64Array(width);
      kept++;
    }
  }
  return others;
}

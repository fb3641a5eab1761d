import type { Model } from '../problem/types.ts';
import { type Axes, type Box, linspace } from './box.ts';

/** A window on the plane of two variables, with the others held at `through`. */
export interface Plane {
  box: Box;
  axes: Axes;
  through: readonly number[];
}

export interface Lattice {
  xs: number[];
  ys: number[];
}

/** Every output of a model on a lattice, row after row from the bottom. */
export interface Grid extends Lattice {
  outputs: Float64Array[];
}

export function sampleGrid(model: Model, plane: Plane, columns: number, rows: number): Grid {
  const xs = linspace(plane.box.x, columns);
  const ys = linspace(plane.box.y, rows);
  const outputs = Array.from(
    { length: model.problem.constraints.length + 1 },
    () => new Float64Array(columns * rows),
  );
  model.evaluateGrid({ axes: plane.axes, through: plane.through, xs, ys }, outputs);
  return { xs, ys, outputs };
}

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
  const variables: (Float64Array | number)[] = [...plane.through];
  variables[plane.axes[0]] = Float64Array.from(xs);
  ys.forEach((y, row) => {
    variables[plane.axes[1]] = y;
    model.evaluateRows(variables, columns).forEach((values, output) => {
      outputs[output].set(values.subarray(0, columns), row * columns);
    });
  });
  return { xs, ys, outputs };
}

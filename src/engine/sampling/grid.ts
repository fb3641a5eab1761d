import type { Model } from '../problem/types.ts';
import type { Merit } from '../solver/types.ts';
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

/** A merit function at every sampled point; NaN wherever it has no finite value. */
export function combine(outputs: readonly Float64Array[], merit: Merit): Float64Array {
  const [objective, ...constraints] = outputs;
  const values = new Float64Array(objective.length);
  for (let at = 0; at < values.length; at++) values[at] = merit.objective.value(objective[at]);
  merit.penalties.forEach((penalty, index) => {
    const g = constraints[index];
    for (let at = 0; at < values.length; at++) {
      values[at] += Number.isNaN(g[at]) ? NaN : penalty.value(g[at]);
    }
  });
  return withoutInfinities(values);
}

export function withoutInfinities(values: Float64Array): Float64Array {
  for (let at = 0; at < values.length; at++) if (!Number.isFinite(values[at])) values[at] = NaN;
  return values;
}

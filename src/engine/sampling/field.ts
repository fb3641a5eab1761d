import { METHODS } from '../methods/index.ts';
import type { Model } from '../problem/types.ts';

import type { Subproblem } from '../solver/types.ts';
import type { Axes, Box } from './box.ts';
import { type Lattice, type Plane, sampleGrid } from './grid.ts';
import { createMeritSampler, withoutInfinities } from './meritGrid.ts';
import { heightsOf, quantileLevels } from './levels.ts';
import { rememberLast } from './rememberLast.ts';
import {
  type Boundary,
  type Outline,
  traceBand,
  traceBoundaries,
  traceFeasible,
  traceUndefined,
} from './regions.ts';

/** F_ε, F or f. */
export type FieldKind = 'smoothed' | 'exact' | 'objective';

export interface Field extends Lattice {
  kind: FieldKind;
  box: Box;
  axes: Axes;
  values: Float64Array;
  levels: number[];
  /** Each value's place among the levels, which is what the colours show. */
  heights: Float64Array;
  boundaries: Boundary[];
  feasible: Outline | null;
  band: Outline | null;
  undefinedRegion: Outline;
}

export type FieldSampler = (
  plane: Plane,
  aspect: number,
  /** Null for f alone, with no ε-band. */
  subproblem: Subproblem | null,
  kind: FieldKind,
) => Field;

const FULL_CELLS = 150 * 150;
/** Caps the memory of a grid, so a problem with many constraints gets a coarser one. */
const MOST_SAMPLES = 4_000_000;

/** More constraints than this cannot be told apart, so only the tightest few are drawn. */
export const CROWD = 40;
export const MOST_IN_A_CROWD = 8;

function tightestFirst(model: Model, x: readonly number[]): number[] {
  const outputs = new Float64Array(model.problem.constraints.length + 1);
  model.evaluate(x, outputs);
  const distance = (index: number): number => Math.abs(outputs[index + 1]);
  return [...model.problem.constraints.keys()].sort((a, b) => distance(a) - distance(b));
}

/** Samples fields of one model. A slider leaves f and each gᵢ alone, so their grids are kept. */
export function createFieldSampler(model: Model): FieldSampler {
  const { problem } = model;
  const cells = Math.min(FULL_CELLS, MOST_SAMPLES / (problem.constraints.length + 1));
  const all = [...problem.constraints.keys()];
  const isCrowded = all.length > CROWD;
  const ground = rememberLast((plane: Plane, columns: number, rows: number) => {
    const grid = sampleGrid(model, plane, columns, rows);
    return {
      grid,
      merit: createMeritSampler(problem, grid.outputs),
      boundariesOf: rememberLast((order: number[]) =>
        traceBoundaries(grid, order, isCrowded ? MOST_IN_A_CROWD : Infinity),
      ),
      feasible: traceFeasible(grid, problem),
      band: rememberLast((subproblem: Subproblem, constraints: number[]) =>
        traceBand(grid, problem, subproblem, constraints),
      ),
    };
  });

  return ({ box, axes, through }, aspect, subproblem, kind) => {
    const held = through.map((value, index) => (axes.includes(index) ? 0 : value));
    const columns = Math.round(Math.sqrt(cells * aspect));
    const { grid, merit, boundariesOf, feasible, band } = ground(
      { box, axes, through: held },
      columns,
      Math.round(cells / columns),
    );
    const values =
      kind === 'objective' || !subproblem
        ? withoutInfinities(grid.outputs[0].slice())
        : merit(subproblem, kind === 'exact');
    const boundaries = boundariesOf(isCrowded ? tightestFirst(model, through) : all);
    const banded = isCrowded ? boundaries.map(({ constraint }) => constraint) : all;
    const levels = quantileLevels(values);
    const hasBand = subproblem && METHODS[subproblem.method].uses.includes('epsilon');
    return {
      kind,
      box,
      axes,
      xs: grid.xs,
      ys: grid.ys,
      values,
      levels,
      heights: heightsOf(values, levels),
      boundaries,
      feasible,
      // ρ and k do not move the band; leaving them out lets it be reused while they are dragged.
      band: hasBand ? band({ ...subproblem, rho: 1, k: 1, shift: 0 }, banded) : null,
      undefinedRegion: traceUndefined(grid, values),
    };
  };
}

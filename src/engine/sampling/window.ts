import type { Model, Problem } from '../problem/types.ts';
import type { Run } from '../solver/types.ts';
import {
  type Axes,
  type Box,
  boxAround,
  contains,
  middle,
  type PlanePoint,
  project,
  type Range,
  rangeAround,
  rangeOf,
  scaleBox,
  span,
} from './box.ts';
import { CROWD } from './field.ts';
import { sampleGrid } from './grid.ts';
import { normalAt } from './normal.ts';
import { traceBoundaries, traceFeasible } from './regions.ts';

/** How much a bound or a feasible region may enlarge the window before it is left out. */
const MOST_GROWTH = 4;
const LOOSE_GROWTH = 2;
/** A point in the outer rim of a window would have its marker and its label cut. */
const INNER_SHARE = 0.94;
const SCOUT_SAMPLES = 41;
/** An iterate this many times farther out than the start and any answer has run away, and is not followed. */
const RUNAWAY = 1e6;

function pathOf(run: Run, axes: Axes): PlanePoint[] {
  const anchor = run.status === 'converged' ? Math.hypot(...run.x) : 0;
  const reach = RUNAWAY * Math.max(1, Math.hypot(...run.start.x), anchor);
  const iterates = run.iterations.map(({ x }) => x).filter((x) => Math.hypot(...x) < reach);
  return [run.start.x, ...iterates].map((x) => project(x, axes));
}

/**
 * A short or straight path says little about a problem's scale. So a side is widened towards the
 * other, and towards the size of the answer, but not far past the size of its own values.
 */
function withRoom(box: Box, end: PlanePoint): Box {
  const longest = Math.max(span(box.x), span(box.y), Math.min(1, Math.hypot(...end)));
  const widen = (range: Range): Range => {
    const least = Math.min(0.6 * longest, 2 * Math.max(1, Math.abs(middle(range))));
    return span(range) < least ? rangeAround(middle(range), least) : range;
  };
  return { x: widen(box.x), y: widen(box.y) };
}

function boundPoints(problem: Problem, axes: Axes, end: PlanePoint): PlanePoint[] {
  return problem.constraints.flatMap(({ bound }): PlanePoint[] => {
    if (bound?.variable === axes[0]) return [[bound.value, end[1]]];
    return bound?.variable === axes[1] ? [[end[0], bound.value]] : [];
  });
}

/** The foot of each constraint's boundary, as seen from x. */
function nearestBoundaryPoints(model: Model, x: number[], axes: Axes): PlanePoint[] {
  return model.problem.constraints.flatMap((constraint, index) => {
    const normal = constraint.bound ? null : normalAt(model, index, x);
    if (!normal) return [];
    const distance = normal.value / normal.steepness;
    return [
      project(
        x.map((value, variable) => value - distance * normal.direction[variable]),
        axes,
      ),
    ];
  });
}

/** The corners of the feasible set, if it closes within `reach`. */
function feasibleCorners(model: Model, reach: Box, axes: Axes, through: number[]): PlanePoint[] {
  if (through.length !== 2) return [];
  const grid = sampleGrid(model, { box: reach, axes, through }, SCOUT_SAMPLES, SCOUT_SAMPLES);
  const feasible = traceFeasible(grid, model.problem);
  // With no feasible area, the constraints' own curves are what there is to see.
  const outlines =
    feasible && feasible.x.length > 0
      ? [feasible]
      : traceBoundaries(grid, [...model.problem.constraints.keys()], CROWD);
  const inner = scaleBox(reach, 0.97);
  return outlines.flatMap((outline) => {
    const [x, y] = [outline.x, outline.y].map((side) => rangeOf(side.filter((at) => at !== null)));
    const corners: PlanePoint[] = [
      [x[0], y[0]],
      [x[1], y[1]],
    ];
    return corners.every((corner) => contains(inner, corner)) ? corners : [];
  });
}

/**
 * A window that holds the start and the path, and the bounds and constraints that are near. It
 * also holds `loose`, where a weak penalty would let the first iterate go, if that is close by.
 */
export function chooseWindow(model: Model, run: Run, axes: Axes, loose?: number[]): Box {
  const path = pathOf(run, axes);
  const end = path[path.length - 1];
  const fallback = Math.max(2, Math.hypot(...end));
  const core = withRoom(boxAround(path, fallback), end);
  const reach = scaleBox(core, MOST_GROWTH * Math.max(1, 1 / Math.max(span(core.x), span(core.y))));
  const nearby = [
    ...boundPoints(model.problem, axes, end),
    ...nearestBoundaryPoints(model, run.x, axes),
    ...feasibleCorners(model, reach, axes, run.x),
  ];
  const points = [...path, ...nearby.filter((point) => contains(reach, point))];
  const near = scaleBox(withRoom(boxAround(points, fallback), end), LOOSE_GROWTH);
  const extra = loose && contains(near, project(loose, axes)) ? [project(loose, axes)] : [];
  return withRoom(boxAround([...points, ...extra], fallback), end);
}

/** Grows a window in fixed steps until it holds the points, so most slider moves leave it alone. */
export function growToHold(box: Box, points: PlanePoint[]): Box {
  const outside = (candidate: Box): boolean =>
    points.some((point) => !contains(scaleBox(candidate, INNER_SHARE), point));
  let grown = box;
  for (let growths = 0; growths < 40 && outside(grown); growths++) grown = scaleBox(grown, 1.5);
  return outside(grown) ? box : grown;
}

/** The window of a run: `home`, grown to hold the start, x, and the iterates that are not far off. */
export function windowOnRun(home: Box, run: Run, x: number[], axes: Axes): Box {
  const reach = scaleBox(home, MOST_GROWTH);
  const others = run.iterations
    .map((iteration) => project(iteration.x, axes))
    .filter((point) => contains(reach, point));
  return growToHold(home, [project(run.start.x, axes), project(x, axes), ...others]);
}

export function windowOnPath(run: Run, axes: Axes): Box {
  const points = [
    run.start.x,
    ...run.iterations.flatMap(({ steps, x }) => [x, ...steps.map((step) => step.x)]),
  ];
  return boxAround(
    points.map((x) => project(x, axes)),
    1,
  );
}

/** The way from the previous iterate to this one; for a step that stood still, its ε-band. */
export function windowOnStep(run: Run, index: number, axes: Axes): Box {
  const { x, epsilon, steps } = run.iterations[index];
  const before = index === 0 ? run.start.x : run.iterations[index - 1].x;
  const points = [before, x, ...steps.map((step) => step.x)].map((point) => project(point, axes));
  const box = scaleBox(boxAround(points, 4 * epsilon), 1.3);
  const narrowest = Math.min(span(box.x), span(box.y));
  const widest = Math.max(span(box.x), span(box.y));
  // A step that is nearly parallel to an axis still deserves a picture with equal units.
  const room = Math.min(widest / 3 / narrowest, 1e3);
  if (room <= 1) return box;
  const wider = scaleBox(box, room);
  return span(box.x) === narrowest ? { x: wider.x, y: box.y } : { x: box.x, y: wider.y };
}

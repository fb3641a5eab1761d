import type { Evaluator } from './evaluator.ts';
import { nonNegativeLeastSquares } from './leastSquares.ts';
import { norm, sizeOf } from './vectors.ts';

const MAX_STEPS = 40;
const MAX_HALVINGS = 20;

/** A breach this small, as a distance in units of the variables' sizes, is only rounding. */
const ROUNDING = 1e-13;

/** One formula as a plane, with each variable measured by its size. */
interface Plane {
  output: number;
  isEquality: boolean;
  gradient: number[];
  length: number;
}

function linearise(evaluator: Evaluator, x: readonly number[], withObjective: boolean): Plane[] {
  const { scratch, isEquality } = evaluator;
  const planes: Plane[] = [];
  for (let output = withObjective ? 0 : 1; output <= evaluator.m; output++) {
    evaluator.outputGradient(output, scratch);
    const gradient = x.map((coordinate, i) => scratch[i] * sizeOf(coordinate));
    const length = norm(gradient);
    if (!(length > 0 && length < Infinity)) continue;
    planes.push({ output, isEquality: output > 0 && isEquality[output - 1], gradient, length });
  }
  return planes;
}

/**
 * The shortest step that takes each plane's signed distance to 0 or, for an inequality, below;
 * null if there is none. Lawson and Hanson reduce this to non-negative least squares.
 */
function shortestStep(
  evaluator: Evaluator,
  planes: Plane[],
  distances: number[],
  unit: number,
): number[] | null {
  const n = planes[0].gradient.length;
  const columns = planes.map(({ gradient, length }, j) => [
    ...gradient.map((entry) => -entry / length),
    distances[j] / unit,
  ]);
  const target = columns[0].map((_, i) => (i === n ? 1 : 0));
  const signed = planes.map(({ isEquality }) => isEquality);
  const weights = nonNegativeLeastSquares(columns, signed, target, evaluator);
  const fit = target.map((_, i) => columns.reduce((sum, c, j) => sum + weights[j] * c[i], 0));
  const rest = 1 - fit[n];
  return rest > 1e-12 ? fit.slice(0, n).map((entry) => (unit * entry) / rest) : null;
}

/**
 * A feasible point near `start`, by damped Newton steps on the constraints alone, and with the
 * minimised objective at most `ceiling`. Null if none is found; else it was the last evaluated.
 */
export function project(
  evaluator: Evaluator,
  start: readonly number[],
  tolerance: number,
  ceiling = Infinity,
): number[] | null {
  const { outputs, sign, n, m } = evaluator;
  const excess = (output: number): number =>
    output === 0 ? sign * outputs[0] - ceiling : outputs[output];
  const breach = (output: number): number =>
    evaluator.isEquality[output - 1] ? Math.abs(excess(output)) : Math.max(0, excess(output));
  let x = [...start];
  evaluator.evaluateAt(x);

  for (let count = 0; count < MAX_STEPS && evaluator.defined && !evaluator.exhausted; count++) {
    const planes = linearise(evaluator, x, ceiling < Infinity);
    evaluator.charge(m * n);
    const allowed = Array.from(outputs, () => tolerance);
    for (const { output, length } of planes) allowed[output] += ROUNDING * length;
    if (allowed.every((amount, output) => breach(output) <= amount)) return x;

    const distance = (): number =>
      norm(planes.map(({ output, length }) => breach(output) / length));
    const before = distance();
    const distances = planes.map(({ output, length }) => excess(output) / length);
    const step = before > 0 ? shortestStep(evaluator, planes, distances, before) : null;
    if (!step) return null;
    const from = x;
    for (let halvings = 0; ; halvings++) {
      if (halvings === MAX_HALVINGS) return null;
      x = from.map((coordinate, i) => coordinate + (sizeOf(coordinate) * step[i]) / 2 ** halvings);
      evaluator.evaluateAt(x);
      if (evaluator.defined && distance() < before) break;
    }
  }
  return null;
}

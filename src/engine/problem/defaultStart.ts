import { compileProblem } from './compile.ts';
import { createRandom } from './random.ts';
import type { Problem } from './types.ts';

interface Range {
  lower: number;
  upper: number;
}

const SEED = 20_240_229;
const ATTEMPTS = 300;
const ROUND_GUESSES = [
  1, 0.5, 2, 0.1, 5, 10, -1, -0.5, -2, 0.01, 100, -10, 0.001, 1000, -100, 1e4, 1e6,
];
/** Wider bounds than this say little about where the answer lies. */
const WIDEST_BOX = 1000;

/**
 * Completes a start whose missing entries are NaN: inside the bounds, and if possible where every
 * formula has a value and a slope. The same problem always gets the same point.
 */
export function completeStart(problem: Problem): number[] {
  const ranges = rangesOf(problem);
  const countUndefined = undefinedCounter(problem);
  const random = createRandom(SEED);
  let best: number[] = [];
  let fewest = Infinity;
  for (let attempt = 0; attempt < ATTEMPTS && fewest > 0; attempt++) {
    // Every other random attempt keeps most of the best point, to mend one formula at a time.
    const keepsBest = attempt > 3 * ROUND_GUESSES.length && attempt % 2 === 0;
    const point = problem.start.map((given, i) => {
      if (!Number.isNaN(given)) return given;
      if (keepsBest && random() < 0.6) return best[i];
      return place(guess(attempt, i, ranges.length, random), ranges[i], attempt === 0);
    });
    const count = countUndefined(point);
    if (count < fewest) [best, fewest] = [point, count];
  }
  return best;
}

/** Round numbers: first all alike, then rising, then falling, and at last at random. */
function guess(attempt: number, i: number, count: number, random: () => number): number {
  const size = ROUND_GUESSES[Math.floor(attempt / 3)];
  if (size !== undefined) return size * [1, i + 1, count - i][attempt % 3];
  return Number(((random() < 0.3 ? -1 : 1) * 10 ** (4 * random() - 2)).toPrecision(2));
}

/** Moves a guess strictly inside its range. */
function place(value: number, { lower, upper }: Range, prefersMiddle: boolean): number {
  if (lower >= upper || (prefersMiddle && upper - lower <= WIDEST_BOX))
    return lower / 2 + upper / 2;
  if (value > lower && value < upper) return value;
  const size = Math.abs(value);
  if (upper - lower <= Math.max(WIDEST_BOX, size))
    return lower + ((upper - lower) * size) / (1 + size);
  return value <= lower ? lower + size : upper - size;
}

function rangesOf({ variables, constraints }: Problem): Range[] {
  const ranges = variables.map(() => ({ lower: -Infinity, upper: Infinity }));
  for (const { bound } of constraints) {
    if (!bound) continue;
    const range = ranges[bound.variable];
    range[bound.side] = (bound.side === 'lower' ? Math.max : Math.min)(
      range[bound.side],
      bound.value,
    );
  }
  return ranges;
}

/** Counts the formulas without a value; a missing slope counts for less than one of those. */
function undefinedCounter(problem: Problem): (x: number[]) => number {
  const model = compileProblem(problem);
  const outputs = new Float64Array(problem.constraints.length + 1);
  const weights = outputs.map(() => 1);
  const gradient = new Float64Array(problem.variables.length);
  return (x) => {
    model.evaluate(x, outputs);
    const count = outputs.filter((value) => !Number.isFinite(value)).length;
    if (count > 0) return count;
    model.gradient(weights, gradient);
    return gradient.every(Number.isFinite) ? 0 : 0.5;
  };
}

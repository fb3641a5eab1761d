// Names against Nocedal and Wright, Numerical Optimization, algorithm 6.1:
//   inverse  H      direction  p = −H∇F      move  s = xₖ₊₁ − xₖ      change  y = ∇Fₖ₊₁ − ∇Fₖ

import { InverseHessian } from './inverseHessian.ts';
import type { Landscape } from './landscape.ts';
import { LineSearch, NOISE } from './lineSearch.ts';
import { prepareMetric, type Metric } from './metric.ts';
import type { Trace } from './trace.ts';
import type { InnerStop } from './types.ts';
import { dot, steepness } from './vectors.ts';

export interface BfgsOptions {
  /** Stop when the gradient is this small, relative to the objective's own. */
  tolerance: number;
  /** The longest move of a variable in one step, relative to its size. */
  stride: number;
  metric: Metric;
  /** Variables that stay where they are. */
  held?: readonly number[];
  /** A value to beat: a solve still above it after a fifth of its steps gives up. */
  rival?: number;
}

export const TEXTBOOK: BfgsOptions = { tolerance: 1e-8, stride: Infinity, metric: 'identity' };

/** For when the textbook's long first steps have gone wrong. */
export const CAREFUL: BfgsOptions = { tolerance: 1e-8, stride: 0.5, metric: 'sized' };

/** BFGS with its working arrays, so that a run allocates them once. */
export class Bfgs {
  /** Where the last solve ended. */
  readonly x: Float64Array;
  readonly gradient: Float64Array;
  value = 0;
  readonly inverse: InverseHessian;
  private readonly direction: Float64Array;
  private readonly move: Float64Array;
  private readonly change: Float64Array;
  private readonly line: LineSearch;

  constructor(n: number) {
    this.x = new Float64Array(n);
    this.gradient = new Float64Array(n);
    this.inverse = new InverseHessian(n);
    this.direction = new Float64Array(n);
    this.move = new Float64Array(n);
    this.change = new Float64Array(n);
    this.line = new LineSearch(n);
  }

  minimise(
    landscape: Landscape,
    start: readonly number[],
    options: BfgsOptions,
    trace: Trace,
  ): InnerStop {
    const { x, gradient, direction, line } = this;
    const n = x.length;
    const lost = options.metric === 'carried' && start.some((coordinate, i) => coordinate !== x[i]);
    for (let i = 0; i < n; i++) x[i] = start[i];
    this.value = landscape.value(x);
    landscape.gradient(gradient);
    trace.begin(x, this.value, gradient);
    if (!Number.isFinite(this.value + steepness(gradient, x))) return 'domain-edge';
    landscape.anchor(x);
    prepareMetric(this, landscape, lost ? 'sized' : options.metric, options.held);

    let scale = landscape.objectiveSteepness(x);
    // An objective that is gentle from the start must not pass for a stationary one.
    const leastScale = scale > 0 ? Math.min(1, scale) : 1;
    let flattest = Infinity;
    let idleSteps = 0;
    const maxSteps = 500 + 100 * n;

    for (let count = 0; count < maxSteps; count++) {
      if (count > maxSteps / 5 && this.value > (options.rival ?? Infinity)) break;
      const steep = steepness(gradient, x);
      const small = options.tolerance * landscape.pull();
      if (steep <= small * Math.max(leastScale, scale)) {
        scale = landscape.objectiveSteepness(x);
        if (steep <= small * Math.max(leastScale, scale)) return 'stationary';
      }
      if (steep < flattest / 2) {
        flattest = steep;
        idleSteps = 0;
      }
      if (idleSteps > n + 2) return line.blocked ? 'domain-edge' : 'no-progress';
      if (landscape.evaluator.exhausted) return 'work-limit';

      const slope = this.chooseDirection();
      if (!(slope < 0 && slope > -Infinity)) return 'no-progress';
      const step = line.search(landscape, x, direction, this.value, slope, options.stride);
      if (step === 0) return line.blocked ? 'domain-edge' : 'no-progress';

      idleSteps = this.value - line.value > NOISE * Math.abs(this.value) ? 0 : idleSteps + 1;
      this.accept();
      trace.add(x, this.value, gradient, step);
      if (line.alarm) return line.alarm;
      this.inverse.update(this.move, this.change);
    }
    return 'step-limit';
  }

  /** Returns the slope along the new direction. */
  private chooseDirection(): number {
    const { direction, gradient } = this;
    this.inverse.multiply(gradient, direction);
    for (let i = 0; i < direction.length; i++) direction[i] = -direction[i];
    return dot(direction, gradient);
  }

  private accept(): void {
    const { x, gradient, move, change, line } = this;
    for (let i = 0; i < x.length; i++) {
      move[i] = line.x[i] - x[i];
      change[i] = line.gradient[i] - gradient[i];
      x[i] = line.x[i];
      gradient[i] = line.gradient[i];
    }
    this.value = line.value;
  }
}

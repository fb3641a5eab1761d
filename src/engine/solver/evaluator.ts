import type { Model, Problem } from '../problem/types.ts';
import { senseSign } from './merit.ts';

/** A model with its buffers, and the count of evaluations that all work is measured in. */
export class Evaluator {
  readonly model: Model;
  readonly problem: Problem;
  /** The numbers of variables and of constraints. */
  readonly n: number;
  readonly m: number;
  readonly sign: number;
  readonly isEquality: boolean[];
  /** f as written and then each constraint, at the point last evaluated. */
  readonly outputs: Float64Array;
  /** Scratch space for the weights of `model.gradient`. */
  readonly weights: Float64Array;
  evaluations = 0;
  limit: number;

  constructor(model: Model, limit = Infinity) {
    this.model = model;
    this.problem = model.problem;
    this.n = model.problem.variables.length;
    this.m = model.problem.constraints.length;
    this.sign = senseSign(model.problem);
    this.isEquality = model.problem.constraints.map(({ kind }) => kind === 'equality');
    this.outputs = new Float64Array(this.m + 1);
    this.weights = new Float64Array(this.m + 1);
    this.limit = limit;
  }

  get exhausted(): boolean {
    return this.evaluations >= this.limit;
  }

  evaluate(x: Float64Array): void {
    this.evaluations++;
    this.model.evaluate(x, this.outputs);
  }

  // The rest describe the point last evaluated.

  get defined(): boolean {
    const { outputs } = this;
    for (let i = 0; i < outputs.length; i++) if (!Number.isFinite(outputs[i])) return false;
    return true;
  }

  violation(): number {
    let largest = 0;
    for (let i = 0; i < this.m; i++) {
      const g = this.outputs[i + 1];
      const amount = this.isEquality[i] ? Math.abs(g) : g;
      if (amount > largest) largest = amount;
    }
    return largest;
  }

  /** ∇f, of the sense that is minimised. */
  objectiveGradient(gradient: Float64Array): void {
    this.weights.fill(0)[0] = this.sign;
    this.model.gradient(this.weights, gradient);
  }

  constraintGradient(index: number, gradient: Float64Array): void {
    this.weights.fill(0)[index + 1] = 1;
    this.model.gradient(this.weights, gradient);
  }

  /** ∇f + Σ μᵢ∇gᵢ. */
  lagrangianGradient(multipliers: readonly number[], gradient: Float64Array): void {
    this.weights[0] = this.sign;
    for (let i = 0; i < this.m; i++) this.weights[i + 1] = multipliers[i];
    this.model.gradient(this.weights, gradient);
  }
}

import type { Model, Problem } from '../problem/types.ts';
import { boxOf, type Box } from './box.ts';
import { senseSign } from './merit.ts';
import { evaluationCost } from './workLimit.ts';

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
  /** Room for one gradient that is used at once. */
  readonly scratch: Float64Array;
  readonly box: Box;
  evaluations = 0;
  private readonly point: Float64Array;
  private limit: number;

  constructor(model: Model, limit = Infinity) {
    this.model = model;
    this.problem = model.problem;
    this.n = model.problem.variables.length;
    this.m = model.problem.constraints.length;
    this.sign = senseSign(model.problem);
    this.isEquality = model.problem.constraints.map(({ kind }) => kind === 'equality');
    this.outputs = new Float64Array(this.m + 1);
    this.weights = new Float64Array(this.m + 1);
    this.scratch = new Float64Array(this.n);
    this.point = new Float64Array(this.n);
    this.box = boxOf(model.problem);
    this.limit = limit;
  }

  /** The evaluations that the run may still use. */
  get remaining(): number {
    return this.limit - this.evaluations;
  }

  get exhausted(): boolean {
    return this.remaining <= 0;
  }

  /** Counts arithmetic other than evaluations against the limit. */
  charge(operations: number): void {
    this.limit -= operations / evaluationCost(this.problem);
  }

  evaluate(x: Float64Array): void {
    this.evaluations++;
    this.model.evaluate(x, this.outputs);
  }

  /** Copies x first: the model runs fastest when it sees one kind of array only. */
  evaluateAt(x: readonly number[]): void {
    this.point.set(x);
    this.evaluate(this.point);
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

  /** Output 0 is f, of the sense that is minimised; output i is the i-th constraint. */
  outputGradient(output: number, gradient: Float64Array): void {
    const { weights } = this;
    for (let i = 0; i < weights.length; i++) weights[i] = 0;
    weights[output] = output === 0 ? this.sign : 1;
    this.model.gradient(weights, gradient);
  }

  objectiveGradient(gradient: Float64Array): void {
    this.outputGradient(0, gradient);
  }

  constraintGradient(index: number, gradient: Float64Array): void {
    this.outputGradient(index + 1, gradient);
  }

  /** ∇f + Σ μᵢ∇gᵢ. */
  lagrangianGradient(multipliers: readonly number[], gradient: Float64Array): void {
    this.weights[0] = this.sign;
    for (let i = 0; i < this.m; i++) this.weights[i + 1] = multipliers[i];
    this.model.gradient(this.weights, gradient);
  }
}

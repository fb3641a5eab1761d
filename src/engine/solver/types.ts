import type { MethodName } from '../methods/index.ts';
import type { Curve } from '../methods/types.ts';

export type EqualityTreatment = 'smoothed' | 'unsmoothed';

export interface Settings {
  method: MethodName;
  k: number;
  /** ε₀, the first smoothing width. */
  epsilon: number;
  /** ρ₀, the first penalty parameter. */
  rho: number;
  N: number;
  eta: number;
  tolerance: number;
  equalities: EqualityTreatment;
  /** The c of (f + c)^k to begin with. It is raised whenever f + c would not stay positive. */
  shift: number | 'auto';
  /** Whether Step 2 is a seeded multistart. */
  global: boolean;
  /** Replaces the problem's own start. */
  start: number[] | null;
}

export type Status = 'converged' | 'stalled' | 'infeasible' | 'unbounded' | 'undefined' | 'limit';

/** All that defines the function one outer iteration minimised. */
export interface Subproblem {
  method: MethodName;
  k: number;
  rho: number;
  epsilon: number;
  equalities: EqualityTreatment;
  /** The objective enters as objectiveScale·f + shift, with f negated first for a maximum. */
  objectiveScale: number;
  shift: number;
  /** Constraint i enters as constraintScales[i]·gᵢ. */
  constraintScales: number[];
  /** The augmented Lagrangian's multipliers; zeros for other methods. */
  multipliers: number[];
}

/** A subproblem as a sum of parts, each a curve of one output of the model as it was written. */
export interface Merit {
  objective: Curve;
  penalties: Curve[];
}

export interface InnerStep {
  x: number[];
  /** F_ε at x. */
  value: number;
  gradientNorm: number;
  /** The accepted line-search step; 0 for the first point. */
  stepLength: number;
  /** Evaluations since the run began. */
  evaluations: number;
}

export interface Safeguard {
  kind: string;
}

export interface Iteration {
  j: number;
  rho: number;
  epsilon: number;
  x: number[];
  /** As written: unshifted, unscaled, and positive for a positive maximum. */
  f: number;
  constraints: number[];
  violation: number;
  /** F and F_ε at x. */
  exactValue: number;
  smoothedValue: number;
  multipliers: number[];
  /** The stationarity residual that `converged` is judged by. */
  residual: number;
  /** Evaluations in this iteration, and since the run began. */
  evaluations: number;
  totalEvaluations: number;
  subproblem: Subproblem;
  /** The inner path, from the point where this solve began to x. */
  steps: InnerStep[];
  safeguards: Safeguard[];
}

/** Plain data: it crosses the worker boundary, and `solve --json` prints it. */
export interface Run {
  status: Status;
  settings: Settings;
  variables: string[];
  x: number[];
  f: number;
  violation: number;
  multipliers: number[];
  residual: number;
  evaluations: number;
  start: { x: number[]; f: number };
  /** Empty when no subproblem could be set up. */
  iterations: Iteration[];
}

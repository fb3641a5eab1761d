export interface Curve {
  value: (t: number) => number;
  slope: (t: number) => number;
}

/** A curve with all that the solver and the condition number need to know of it. */
export interface Term extends Curve {
  curvature: (t: number) => number;
  /** Whether the slope jumps at t = 0. */
  kinked: boolean;
  /** Whether it is zero for every t ≤ 0, so that a satisfied constraint can be skipped. */
  flatInside: boolean;
}

export type SliderName = 'k' | 'epsilon' | 'rho' | 'N' | 'eta';

export interface TermParameters {
  k: number;
  epsilon: number;
  rho: number;
  /** The constraint's current multiplier; only the augmented Lagrangian reads it. */
  multiplier: number;
}

/** A way to turn constraints into terms of an unconstrained subproblem. */
export interface Method {
  label: string;
  /** One sentence on what sets the method apart. */
  summary: string;
  uses: readonly SliderName[];
  /** TeX for the whole subproblem and for its term, each an equation that fits a narrow column. */
  tex: { subproblem: string; term: string };
  /** Whether the subproblem holds (f + c)^k in place of f. */
  raisesObjective: boolean;
  /** The penalty of a constraint value t, before its weight (ρ, for most methods). */
  term(parameters: TermParameters): Term;
  /** The exact penalty that `term` is compared with: p^k where k applies, else max(t, 0). */
  exactTerm(parameters: TermParameters): Term;
  /** The penalty of an equality. Without it, h = 0 is penalised as h ≤ 0 and −h ≤ 0. */
  equalityTerm?(parameters: TermParameters): Term;
  /** The factor before `term`, where that is not ρ. */
  weight?(rho: number): number;
  /** Whether each subproblem takes the multiplier estimates of the one before. */
  carriesMultipliers?: boolean;
  /** Whether `term` is finite only strictly inside the feasible region. */
  interiorOnly?: boolean;
}

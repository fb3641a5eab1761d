export interface Curve {
  value(t: number): number;
  slope(t: number): number;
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
  term(parameters: TermParameters): Curve;
  /** The exact penalty that `term` is compared with: p^k where k applies, else max(t, 0). */
  exactTerm(parameters: TermParameters): Curve;
}

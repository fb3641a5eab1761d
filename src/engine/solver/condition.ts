import { EigenvalueDecomposition, LuDecomposition, Matrix } from 'ml-matrix';
import { METHODS } from '../methods/index.ts';
import type { Model } from '../problem/types.ts';
import { Evaluator } from './evaluator.ts';
import { buildMerit, type PenaltyPart } from './merit.ts';
import { ON_BOUNDARY } from './stationarity.ts';
import type { Iteration } from './types.ts';
import { completeBasis, dot, extendBasis, norm, toArray } from './vectors.ts';

const SMALLEST_SHARE = 1e-280;

/** A part curvature·∇g∇gᵀ of the Hessian. */
interface Ridge {
  curvature: number;
  normal: number[];
}

/** Rounding can hide where g lies in a very thin band, but the penalty's slope there is known. */
function placeInBand(penalty: PenaltyPart, g: number, slope: number, width: number): number {
  if (Math.abs(penalty.slope(g) - slope) <= 1e-3 * Math.abs(slope)) return g;
  // Just above k = ½ the place can be 10⁻¹⁰⁰ of the width, so the search is by order of magnitude.
  const placeAt = (u: number): number => Math.sign(u) * width * SMALLEST_SHARE ** (1 - Math.abs(u));
  let [low, high] = [-1, 1];
  for (let round = 0; round < 60; round++) {
    const middle = (low + high) / 2;
    if (penalty.slope(placeAt(middle)) < slope) low = middle;
    else high = middle;
  }
  return placeAt(slope > 0 ? high : low);
}

/** Σ weights[i] ∇²outputs[i], by differences of exact gradients. No penalty is differenced. */
function weightedHessian(evaluator: Evaluator, x: readonly number[], weights: number[]): Matrix {
  const probe = Float64Array.from(x);
  const gradient = new Float64Array(x.length);
  const gradientAt = (i: number, offset: number): number[] => {
    probe[i] = x[i] + offset;
    evaluator.evaluate(probe);
    evaluator.model.gradient(weights, gradient);
    probe[i] = x[i];
    return toArray(gradient);
  };
  const rows = x.map((coordinate, i) => {
    const step = 1e-5 * Math.max(1e-2, Math.abs(coordinate));
    const behind = gradientAt(i, -step);
    return gradientAt(i, step).map((ahead, j) => (ahead - behind[j]) / (2 * step));
  });
  const hessian = new Matrix(rows);
  return hessian.add(hessian.transpose()).div(2);
}

/** The Hessian in axes along its steepest ridges, where they cannot round the gentle part away. */
function alignWithRidges(gentle: Matrix, ridges: Ridge[]): Matrix {
  const height = ({ curvature, normal }: Ridge): number => Math.abs(curvature) * norm(normal) ** 2;
  const basis: number[][] = [];
  const aligned = ridges
    .toSorted((a, b) => height(b) - height(a))
    .map(({ curvature, normal }) => {
      if (basis.length < gentle.rows) extendBasis(basis, normal);
      return { curvature, along: basis.map((axis) => dot(axis, normal)) };
    });
  completeBasis(basis, gentle.rows);
  const axes = new Matrix(basis);
  const rows = axes.mmul(gentle).mmul(axes.transpose()).to2DArray();
  for (const { curvature, along } of aligned) {
    along.forEach((a, i) => along.forEach((b, j) => (rows[i][j] += curvature * a * b)));
  }
  return new Matrix(rows);
}

function spectralNorm(matrix: Matrix): number {
  const { realEigenvalues } = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  return Math.max(...realEigenvalues.map(Math.abs));
}

/**
 * The ratio of the largest to the smallest eigenvalue, in size, of the subproblem's Hessian at the
 * iterate. Null where there is no Hessian, as on a kink; Infinity where it is singular.
 */
export function conditionNumber(model: Model, iteration: Iteration): number | null {
  const { x, f, constraints, multipliers, subproblem, safeguards } = iteration;
  const { objective, penalties } = buildMerit(model.problem, subproblem);
  const onKink = (g: number, i: number): boolean =>
    penalties[i].term.kinked && Math.abs(g) <= ON_BOUNDARY;
  if (constraints.some(onKink) || safeguards.some(({ kind }) => kind === 'corner')) return null;

  const pull = objective.slope(f);
  const weights = [pull, ...multipliers.map((multiplier) => multiplier * Math.abs(pull))];
  const hasBand = METHODS[subproblem.method].uses.includes('epsilon');
  const curvatures = penalties.map((penalty, i) => {
    const width = subproblem.epsilon / subproblem.constraintScales[i];
    const g = constraints[i];
    return penalty.curvature(hasBand ? placeInBand(penalty, g, weights[i + 1], width) : g);
  });

  const evaluator = new Evaluator(model);
  const gentle = weightedHessian(evaluator, x, weights);
  const gradient = Float64Array.from(x);
  evaluator.evaluate(gradient);
  const ridges = [objective.curvature(f), ...curvatures].flatMap((curvature, output) => {
    if (curvature === 0) return [];
    evaluator.outputGradient(output, gradient);
    return [{ curvature, normal: toArray(gradient) }];
  });
  if (!ridges.every(({ normal }) => Number.isFinite(norm(normal)))) return null;
  const hessian = alignWithRidges(gentle, ridges);
  if (!Number.isFinite(hessian.norm())) return null;

  // The smallest eigenvalue is lost beside the largest; the inverse's largest is not.
  const factors = new LuDecomposition(hessian);
  if (factors.isSingular()) return Infinity;
  const inverse = factors.solve(Matrix.eye(x.length));
  if (!(inverse.norm() * gentle.norm() < 1e11 * x.length)) return Infinity;
  return Math.max(1, spectralNorm(hessian) * spectralNorm(inverse));
}

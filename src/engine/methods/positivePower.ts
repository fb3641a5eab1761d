import type { Term } from './types.ts';

/** t ↦ t^exponent for t ≥ 0. Math.pow is many times slower than the common cases written out. */
export function powerOf(exponent: number): (t: number) => number {
  switch (exponent) {
    case 0:
      return () => 1;
    case 0.5:
      return Math.sqrt;
    case 1:
      return (t) => t;
    case 2:
      return (t) => t * t;
    case 3:
      return (t) => t * t * t;
    case 4:
      return (t) => t * t * (t * t);
    default:
      return (t) => t ** exponent;
  }
}

/** p^k(t) = max(t, 0)^k. */
export function positivePower(k: number): Term {
  const toK = powerOf(k);
  const toKLessOne = powerOf(k - 1);
  return {
    value: (t) => (t <= 0 ? 0 : toK(t)),
    slope: (t) => (t <= 0 ? 0 : k * toKLessOne(t)),
    curvature: (t) => (t <= 0 ? 0 : (k * (k - 1) * toKLessOne(t)) / t),
    kinked: k <= 1,
    flatInside: true,
  };
}

import { describe, expect, it } from 'vitest';
import { crossing, largestGap, smoothed } from '../../../src/engine/methods/smoothed.ts';
import { values } from '../../fixtures/smoothing-values.json';

const curve = (k, epsilon) => smoothed.term({ k, epsilon, rho: 1, multiplier: 0 });
const SHAPES = [0.6, 2 / 3, 1, 2, 4].flatMap((k) => [2, 0.1, 1e-6].map((epsilon) => [k, epsilon]));

describe('p_ε^k', () => {
  it('matches 60-digit arithmetic to 1e-12, in value and slope', () => {
    for (const { k, epsilon, t, value, slope } of values) {
      const term = curve(k, epsilon);
      const place = `k = ${k}, ε = ${epsilon}, t = ${t}`;
      expect(Math.abs(term.value(t) - value), place).toBeLessThanOrEqual(1e-12 * value);
      expect(Math.abs(term.slope(t) - slope), place).toBeLessThanOrEqual(1e-12 * slope);
    }
  });

  it.each(SHAPES)(
    'is continuous with its slope at 0 and ε, for k = %f and ε = %f',
    (k, epsilon) => {
      const { value, slope } = curve(k, epsilon);
      const beyond = epsilon * (1 + 1e-13);
      expect(value(beyond) / value(epsilon)).toBeCloseTo(1, 10);
      expect(slope(beyond) / slope(epsilon)).toBeCloseTo(1, 10);
      expect([value(0), slope(0)]).toEqual([0, 0]);
      expect(value(1e-80)).toBeLessThan(1e-12);
      expect(slope(1e-80)).toBeLessThan(1e-12);
    },
  );

  it('has a corner at k = ½, and a cusp below', () => {
    expect(curve(0.5, 0.25).slope(1e-80)).toBeCloseTo(2, 12);
    expect(curve(0.4, 0.25).slope(1e-80)).toBeGreaterThan(1e12);
    expect([0.4, 0.5, 0.51].map((k) => curve(k, 0.25).kinked)).toEqual([true, true, false]);
  });

  it('rises above p^k, against the lower bound of Lemma 1', () => {
    expect(10 - curve(1, 0.1).value(10)).toBeCloseTo(-0.4605, 4);
  });

  it.each([
    [1, 0.1],
    [2 / 3, 0.01],
    [2 / 3, 2],
    [2, 0.1],
    [2, 2],
  ])('crosses p^k where `crossing` says, for k = %f and ε = %f', (k, epsilon) => {
    const difference = (t) => t ** k - curve(k, epsilon).value(t);
    expect(difference(0.999 * crossing(k, epsilon))).toBeGreaterThan(0);
    expect(difference(1.001 * crossing(k, epsilon))).toBeLessThan(0);
  });

  it.each(SHAPES)(
    'lies at most `largestGap` ≤ ½ε^k below p^k, for k = %f and ε = %f',
    (k, epsilon) => {
      const { value } = curve(k, epsilon);
      const grid = Array.from({ length: 8000 }, (_, i) => epsilon * 10 ** (1 - i / 1000));
      const largest = Math.max(...grid.map((t) => t ** k - value(t)));
      expect(largest / largestGap(k, epsilon)).toBeCloseTo(1, 3);
      expect(largest).toBeLessThanOrEqual(epsilon ** k / 2);
    },
  );
});

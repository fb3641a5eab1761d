import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { METHOD_NAMES, METHODS } from '../../../src/engine/methods/index.ts';

const PARAMETERS = { k: 0.75, epsilon: 0.3, rho: 2, multiplier: 0.8 };
const { k, epsilon, rho, multiplier } = PARAMETERS;
const plus = (t) => Math.max(t, 0);

/** Each term as the textbooks write it, with no care for rounding. */
const FORMULAS = {
  smoothed: (t) =>
    t <= epsilon
      ? (plus(t) ** (2 * k) * (epsilon ** -k + epsilon ** (1 - 2 * k) / k)) / 2
      : t ** k + epsilon * Math.log(t / epsilon) + (epsilon / k - epsilon ** k) / 2,
  l1: plus,
  quadratic: (t) => plus(t) ** 2,
  'lower-order': (t) => plus(t) ** k,
  power: (t) => plus(t) ** k,
  huber: (t) => (t <= epsilon ? plus(t) ** 2 / (2 * epsilon) : t - epsilon / 2),
  softplus: (t) => epsilon * Math.log(1 + Math.exp(t / epsilon)),
  chks: (t) => (t + Math.sqrt(t * t + 4 * epsilon ** 2)) / 2,
  barrier: (t) => -Math.log(-t),
  'augmented-lagrangian': (t) => (plus(multiplier + rho * t) ** 2 - multiplier ** 2) / (2 * rho),
};

const difference = (curve, t) => (curve(t + 1e-6) - curve(t - 1e-6)) / 2e-6;

describe.each(METHOD_NAMES)('the term of %s', (name) => {
  const method = METHODS[name];
  const term = method.term(PARAMETERS);
  const places = [-2, -0.2, -0.05, 0.05, 0.2, 0.5, 3].filter((t) => t < 0 || !method.interiorOnly);

  it('follows its formula', () => {
    for (const t of places) expect(term.value(t)).toBeCloseTo(FORMULAS[name](t), 12);
  });

  it('has the slope and curvature that finite differences give', () => {
    for (const t of places) {
      expect(term.slope(t)).toBeCloseTo(difference(term.value, t), 6);
      expect(term.curvature(t)).toBeCloseTo(difference(term.slope, t), 5);
    }
  });

  it('says whether it has a kink, and whether it is zero inside', () => {
    const jumps = Math.abs(term.slope(1e-30) - term.slope(-1e-30)) > 1e-6;
    expect(term.kinked).toBe(jumps && !method.interiorOnly);
    expect(term.flatInside).toBe(term.value(-0.05) === 0);
  });

  it('has formulas that can be typeset', () => {
    for (const tex of Object.values(method.tex)) {
      expect(() => katex.renderToString(tex, { strict: true })).not.toThrow();
    }
  });
});

describe('far from the boundary, with a thin band', () => {
  const thin = { ...PARAMETERS, epsilon: 1e-9 };

  it('softplus does not overflow', () => {
    const { value, slope } = METHODS.softplus.term(thin);
    expect([value(5), slope(5), value(-5), slope(-5)]).toEqual([5, 1, 0, 0]);
  });

  it('CHKS does not cancel: it tends to ε²/|t|', () => {
    expect(METHODS.chks.term(thin).value(-100) / 1e-20).toBeCloseTo(1, 12);
  });
});

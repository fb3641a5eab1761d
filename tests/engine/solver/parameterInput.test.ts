import { describe, expect, it } from 'vitest';
import { parameterProblem, readNumber } from '../../../src/engine/solver/parameterInput.ts';
import { PARAMETERS } from '../../../src/engine/solver/settings.ts';

describe('a typed value', () => {
  it.each([
    ['2/3', 2 / 3],
    ['⅔', 2 / 3],
    [' 0,05 ', 0.05],
    ['1E-6', 1e-6],
    ['10^-6', 1e-6],
    ['2.5×10⁻⁶', 2.5e-6],
    ['−.5', -0.5],
  ])('"%s" is read as %f', (text, value) => {
    expect(readNumber(text)).toBe(value);
  });

  it.each(['', 'two', '1,000', '1/0', '1/2/3', '1½', '0x10', '1e999'])(
    '"%s" is not read',
    (text) => {
      expect(readNumber(text)).toBeNull();
    },
  );
});

describe('a parameter', () => {
  it.each(Object.entries(PARAMETERS))(
    '%s can take both ends of its slider',
    (name, { min, max }) => {
      expect([parameterProblem(name, min), parameterProblem(name, max)]).toEqual([null, null]);
    },
  );

  it.each([
    ['N', 1, 'N must be greater than 1, so that ρ grows.'],
    ['eta', 1, 'η must be greater than 0 and less than 1, so that ε shrinks.'],
    ['rho', 0, 'ρ₀ must be positive: it is the weight of the penalty.'],
    ['k', NaN, 'k must be a number.'],
  ])('%s = %f is refused with a reason', (name, value, reason) => {
    expect(parameterProblem(name, value)).toBe(reason);
  });
});

import fc from 'fast-check';
import { UNARY_NAMES } from '../../../src/engine/expression/functions.ts';
import { call, negate, number, power, product, sum } from '../../../src/engine/expression/tree.ts';

export const variable = (index) => ({ kind: 'variable', index });

/** Random formulas in three variables, made with the same builders as the reader uses. */
export const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4, depthSize: 'medium' },
    fc.oneof(
      fc.nat(2).map(variable),
      fc.nat(2).map(variable),
      fc.constantFrom(0, 0.5, 1, 2, 3, 4, 7, 2.5, -1, -2, 1e-7, 1e21).map(number),
      fc.constantFrom('pi', 'e').map((name) => ({ kind: 'constant', name })),
    ),
    tie('formula').map(negate),
    fc.array(tie('formula'), { minLength: 2, maxLength: 4 }).map(sum),
    fc
      .array(fc.tuple(tie('formula'), fc.boolean()), { minLength: 2, maxLength: 3 })
      .map((parts) =>
        product(parts.map(([operand, divides], i) => ({ operand, divides: divides && i > 0 }))),
      ),
    fc.tuple(tie('formula'), tie('formula')).map(([base, exponent]) => power(base, exponent)),
    fc
      .tuple(fc.constantFrom(...UNARY_NAMES), tie('formula'))
      .map(([name, arg]) => call(name, [arg])),
    fc
      .tuple(fc.constantFrom('max', 'min', 'atan2'), tie('formula'), tie('formula'))
      .map(([name, a, b]) => call(name, [a, b])),
  ),
}));

export function problemOf(objective, constraints = [], variables = ['x', 'y', 'z']) {
  return {
    sense: 'minimize',
    variables,
    objective,
    constraints: constraints.map((expression) => ({ kind: 'inequality', expression, line: 1 })),
    start: variables.map(() => 1),
    startGiven: true,
    notes: [],
  };
}

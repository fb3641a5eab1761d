import type { FunctionName } from '../expression/functions.ts';
import { constantValue } from '../expression/lower.ts';
import * as tree from '../expression/tree.ts';
import type { Expr } from '../expression/tree.ts';
import type { Constraint, ParseResult } from './types.ts';

/** Reads the plain spelling of the problem language. */
export function parseProblem(text: string): ParseResult {
  const lines = text
    .split('\n')
    .map(
      (l) =>
        l.replace(/#.*|subject to|s\.t\./g, '').match(/[\d.]+(e[-+]?\d+)?|\w+|[<>]=|\S/g) ??
        ([] as string[]),
    );
  const names = lines.flatMap((l) =>
    l.filter((t, i) => /^[a-z]/i.test(t) && l[i + 1] !== '(' && !/^(m..imize|start|pi|e)$/.test(t)),
  );
  const variables = [...new Set(names)].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  let tokens: string[] = [];
  let line = 1;
  const take = (t: string): boolean => tokens[0] === t && tokens.shift() !== undefined;
  const readSum = (): Expr => {
    const terms = [readProduct()];
    while (take('+') || tokens[0] === '-') terms.push(readProduct());
    return tree.sum(terms);
  };
  const readProduct = (): Expr => {
    const factors = [{ operand: readPower(), divides: false }];
    while (tokens[0] === '*' || tokens[0] === '/')
      factors.push({ divides: tokens.shift() === '/', operand: readPower() });
    return tree.product(factors);
  };
  const readPower = (): Expr => {
    if (take('-')) return tree.negate(readPower());
    const base = readAtom();
    return take('^') ? tree.power(base, readPower()) : base;
  };
  const readAtom = (): Expr => {
    const t = tokens.shift() ?? '';
    if (/^[\d.]/.test(t)) return tree.number(Number(t));
    if (t === 'pi' || t === 'e') return { kind: 'constant', name: t };
    if (variables.includes(t)) return { kind: 'variable', index: variables.indexOf(t) };
    if (t !== '(') {
      if (!/^(sin|cos|exp|ln|log|sqrt|abs)$/.test(t))
        throw new Error('A number or a name is missing.');
      return tree.call((t === 'log' ? 'ln' : t) as FunctionName, [readAtom()]);
    }
    const inner = readSum();
    if (!take(')')) throw new Error('A bracket is not closed.');
    return inner;
  };
  try {
    let objective: Expr | undefined;
    const constraints: Constraint[] = [];
    const start = variables.map(() => 0.5);
    for (const [i, l] of lines.entries()) {
      tokens = [...l];
      line = i + 1;
      if (take('minimize') || take('maximize')) objective = readSum();
      else if (take('start')) {
        take('(');
        let at = 0;
        do {
          if (tokens[1] === '=') at = variables.indexOf(tokens.splice(0, 2)[0]);
          start[at++] = constantValue(readSum()) ?? 0;
        } while (take(','));
        take(')');
      } else if (tokens.length > 0) {
        let left = readSum();
        while (/=$/.test(tokens[0] ?? '')) {
          const relation = tokens.shift();
          const right = readSum();
          const [a, b] = relation === '>=' ? [right, left] : [left, right];
          const c: Constraint = {
            kind: relation === '=' ? 'equality' : 'inequality',
            expression: tree.difference(a, b),
            line,
          };
          const [low, high] = [constantValue(a), constantValue(b)];
          if (relation !== '=' && a.kind === 'variable' && high !== undefined)
            c.bound = { variable: a.index, side: 'upper', value: high };
          if (relation !== '=' && b.kind === 'variable' && low !== undefined)
            c.bound = { variable: b.index, side: 'lower', value: low };
          constraints.push(c);
          left = right;
        }
      }
      if (tokens.length > 0) throw new Error(`"${tokens[0]}" is not expected here.`);
    }
    if (!objective) throw new Error('Begin with minimize or maximize.');
    const sense = /^\s*maximize/m.test(text) ? 'maximize' : 'minimize';
    return {
      ok: true,
      problem: {
        sense,
        variables,
        objective,
        constraints,
        start,
        startGiven: /^start/m.test(text),
        notes: [],
      },
    };
  } catch (error) {
    return { ok: false, error: { message: (error as Error).message, line, column: 1, length: 1 } };
  }
}

import type { Expr } from './tree.ts';

/** A formula in the plain spelling, with only the brackets that it needs. */
export function toText(formula: Expr, names: readonly string[]): string {
  const grouped = (expr: Expr, ...kinds: Expr['kind'][]): string =>
    kinds.includes(expr.kind) ? `(${write(expr)})` : write(expr);

  function writeTerm(term: Expr, position: number): string {
    if (position === 0) return write(term);
    return term.kind === 'negate' ? ` - ${grouped(term.operand, 'sum')}` : ` + ${write(term)}`;
  }

  function write(expr: Expr): string {
    switch (expr.kind) {
      case 'number':
        return String(expr.value);
      case 'constant':
        return expr.name;
      case 'variable':
        return names[expr.index];
      case 'negate':
        return `-${grouped(expr.operand, 'sum')}`;
      case 'sum':
        return expr.terms.map(writeTerm).join('');
      case 'product':
        return expr.factors
          .map(({ operand, divides }, i) => {
            const operator = divides ? '/' : '*';
            return (i === 0 ? '' : operator) + grouped(operand, 'sum', 'product');
          })
          .join('');
      case 'power': {
        const base = grouped(expr.base, 'sum', 'product', 'negate', 'power');
        return `${base}^${grouped(expr.exponent, 'sum', 'product', 'negate')}`;
      }
      case 'call':
        return `${expr.name}(${expr.args.map(write).join(', ')})`;
    }
  }

  return write(formula);
}

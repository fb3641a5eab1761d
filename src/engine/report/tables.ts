import { METHODS } from '../methods/index.ts';
import type { Problem } from '../problem/types.ts';
import type { Run } from '../solver/types.ts';

/** A number is written as a number; anything else is text, and may be the user's. */
export type Cell = number | string | null;

function csvCell(cell: Cell): string {
  if (typeof cell !== 'string')
    return Number.isFinite(cell) || cell === Infinity ? String(cell) : '';
  // A spreadsheet runs a cell that starts like a formula, quoted or not.
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** RFC 4180 text at full precision. */
export function toCsv(rows: Cell[][]): string {
  return rows.map((row) => `${row.map(csvCell).join(',')}\r\n`).join('');
}

function constraintHeads({ constraints }: Problem): [string, number][] {
  return constraints.map(({ kind }, index) => [kind === 'equality' ? 'h' : 'g', index + 1]);
}

export function iterationsCsv(problem: Problem, run: Run): string {
  const constraints = constraintHeads(problem);
  const usesEpsilon = METHODS[run.settings.method].uses.includes('epsilon');
  return toCsv([
    [
      ...['j', 'rho', 'epsilon', 'f'],
      ...constraints.map(([letter, number]) => letter + number),
      // The prefix keeps a variable named f or rho from doubling a column.
      ...run.variables.map((name) => `x:${name}`),
      ...['violation', 'F', 'F_epsilon', 'residual', 'evaluations'],
      ...constraints.map(([, number]) => `mu${number}`),
      ...['shift', 'safeguards'],
    ],
    ...run.iterations.map((row) => [
      ...[row.j, row.rho, usesEpsilon ? row.epsilon : null, row.f],
      ...row.constraints,
      ...row.x,
      ...[row.violation, row.exactValue, row.smoothedValue, row.residual, row.evaluations],
      ...row.multipliers,
      ...[row.subproblem.shift, row.safeguards.map(({ kind }) => kind).join(' ')],
    ]),
  ]);
}

/** The constraints that the paper's tables give a column: all but the bounds, if any are left. */
export function tabledConstraints({ constraints }: Problem): number[] {
  const general = [...constraints.keys()].filter((index) => !constraints[index].bound);
  return constraints.length <= 4 || general.length === 0 ? [...constraints.keys()] : general;
}

function texNumber(value: number, digits?: number): string {
  if (!Number.isFinite(value))
    return Number.isNaN(value) ? '\\mbox{--}' : `${value < 0 ? '-' : ''}\\infty`;
  const size = Math.abs(value);
  if (size === 0 || (size >= 1e-5 && size < 1e9)) {
    return digits ? String(Number(value.toPrecision(digits))) : value.toFixed(6);
  }
  const [mantissa, exponent] = value.toExponential((digits ?? 2) - 1).split('e');
  return `${Number(mantissa)} \\times 10^{${Number(exponent)}}`;
}

/** A tabular in plain LaTeX. It holds only numbers and fixed heads, so no user's text reaches TeX. */
export function iterationsLatex(problem: Problem, run: Run): string {
  const shown = tabledConstraints(problem);
  const heads = constraintHeads(problem);
  const usesEpsilon = METHODS[run.settings.method].uses.includes('epsilon');
  const head = [
    ...['j', '\\rho_j', ...(usesEpsilon ? ['\\varepsilon_j'] : []), 'f(x^j)'],
    ...shown.map((index) => `${heads[index][0]}_{${heads[index][1]}}(x^j)`),
    'x^j',
  ];
  const rows = run.iterations.map((row) => [
    ...[
      String(row.j),
      texNumber(row.rho, 6),
      ...(usesEpsilon ? [texNumber(row.epsilon, 6)] : []),
      texNumber(row.f),
    ],
    ...shown.map((index) => texNumber(row.constraints[index])),
    `(${row.x.map((value) => texNumber(value)).join(', ')})`,
  ]);
  const line = (cells: string[]): string => `${cells.map((cell) => `$${cell}$`).join(' & ')} \\\\`;
  return [
    `\\begin{tabular}{${'r'.repeat(head.length - 1)}l}`,
    ...['\\hline', line(head), '\\hline', ...rows.map(line), '\\hline'],
    '\\end{tabular}\n',
  ].join('\n');
}

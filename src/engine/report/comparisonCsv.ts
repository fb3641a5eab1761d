import { METHODS } from '../methods/index.ts';
import { SLIDER_NAMES } from '../solver/settings.ts';
import type { Run } from '../solver/types.ts';
import { toCsv } from './tables.ts';

const OUTCOMES = [
  'status',
  'f',
  'violation',
  'iterations',
  'evaluations',
  'final_rho',
  'condition',
];

/** A row for each run. A parameter that its method does not use is left empty. */
export function comparisonCsv(runs: Run[], conditions: (number | null)[]): string {
  return toCsv([
    ['method', ...SLIDER_NAMES, ...OUTCOMES],
    ...runs.map(({ settings, status, f, violation, iterations, evaluations }, place) => {
      const { uses } = METHODS[settings.method];
      const rho = iterations.at(-1)?.rho;
      return [
        settings.method,
        ...SLIDER_NAMES.map((name) => (uses.includes(name) ? settings[name] : null)),
        ...(rho === undefined
          ? OUTCOMES.map((_, column) => (column === 0 ? 'not run' : null))
          : [status, f, violation, iterations.length, evaluations, rho, conditions[place]]),
      ];
    }),
  ]);
}

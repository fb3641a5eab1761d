import { METHODS, type MethodName } from '../engine/methods/index.ts';
import type { Problem } from '../engine/problem/types.ts';
import { variableName } from '../engine/report/names.ts';
import type { FieldKind } from '../engine/sampling/field.ts';

// Labels use Plotly's small set of tags: <i>, <sub> and <sup>.

/** Plotly reads tags, entities, $…$ and %{…} in a label. Users' text must stay text. */
export function escapeLabel(text: string): string {
  return text.replace(/[&<>$%]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function variableLabel(name: string): string {
  const [, stem, index] = /^(.*?)([₀-₉]*)$/su.exec(variableName(name)) ?? [];
  const digits = index.normalize('NFKC');
  return `<i>${escapeLabel(stem)}</i>${digits ? `<sub>${digits}</sub>` : ''}`;
}

export function constraintLabel(problem: Problem, index: number): string {
  return `<i>${problem.constraints[index].kind === 'equality' ? 'h' : 'g'}</i><sub>${index + 1}</sub>`;
}

export function iterateLabel(j: number): string {
  return `<i>x</i><sup>${j}</sup>`;
}

export interface MethodLabels {
  term: string;
  exactTerm: string;
  fields: Record<FieldKind, string>;
}

export function methodLabels(name: MethodName): MethodLabels {
  const { uses } = METHODS[name];
  const power = uses.includes('k') ? '<sup><i>k</i></sup>' : '';
  const width = uses.includes('epsilon') ? '<sub>ε</sub>' : '';
  // With a corner and nothing to round it, the method's penalty is the exact one.
  const isExact = !width && METHODS[name].term({ k: 1, epsilon: 1, rho: 1, multiplier: 0 }).kinked;
  return {
    term: `<i>p</i>${width}${power}`,
    exactTerm: power || isExact ? `<i>p</i>${power}` : 'max(<i>t</i>, 0)',
    fields: {
      smoothed: `<i>F</i>${width}`,
      exact: width || isExact ? '<i>F</i>' : '<i>F</i><sub>exact</sub>',
      objective: '<i>f</i>',
    },
  };
}

/** A label as plain words, for names that a screen reader speaks. */
export function plainLabel(label: string): string {
  return label
    .replace(/<su[bp]>/g, ' ')
    .replace(/<\/?(?:i|su[bp])>/g, '')
    .replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));
}

/** The significant digits needed to tell rising values apart. */
export function digitsToSeparate(values: readonly number[]): number {
  const needs = values.slice(1).map((value, at) => {
    const size = Math.max(Math.abs(value), Math.abs(values[at]));
    return Math.ceil(Math.log10(size / (value - values[at]))) + 1;
  });
  return Math.min(15, Math.max(3, ...needs.filter(Number.isFinite)));
}

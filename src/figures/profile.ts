import type { MethodName } from '../engine/methods/index.ts';
import type { Problem } from '../engine/problem/types.ts';
import { type Range, rangeOf, roundUp, span } from '../engine/sampling/box.ts';
import type { FieldKind } from '../engine/sampling/field.ts';
import type { Profile } from '../engine/sampling/line.ts';
import { labelFont, scatter, stripes, type Trace } from './figure.ts';
import { constraintLabel, methodLabels } from './labels.ts';
import { through } from './plane.ts';
import { constraintColour, type Theme } from './theme.ts';

// A function along a line, as the section and the curve of one variable both draw it.

/** A round range over the values, with a little room beneath. */
export function steadyRange(values: number[]): Range {
  const [low, high] = rangeOf(values);
  const step = roundUp((high - low) / 5) || 1;
  return [
    Math.floor(low / step - 0.3) * step,
    Math.ceil(high / step + Number(high === low)) * step,
  ];
}

/** Boundaries nearer than this share of the line share one label. */
const CROWDED = 0.1;

/** The feasible stretches, the band and the labelled boundaries of a line. */
export function groundTraces(
  problem: Problem,
  profile: Profile,
  heights: Range,
  theme: Theme,
): Trace[] {
  const { feasible, band, boundaries, range } = profile;
  const named: { s: number; constraint: number; text: string }[] = [];
  for (const { s, constraint } of boundaries) {
    const near = named.find((other) => Math.abs(other.s - s) < CROWDED * span(range));
    const text = constraintLabel(problem, constraint);
    if (!near) named.push({ s, constraint, text });
    else if (near.constraint !== constraint && !near.text.endsWith('…'))
      near.text += near.text.includes(',') ? '…' : `,${text}`;
  }
  return [
    stripes(feasible, heights, theme.feasibleFill, {
      name: 'feasible',
      showlegend: feasible.length > 0,
    }),
    stripes(band, heights, theme.band, { name: 'ε-band', showlegend: band.length > 0 }),
    ...theme.constraints.slice(0, problem.constraints.length).map((colour) => {
      const own = boundaries.filter(
        ({ constraint }) => constraintColour(theme, constraint) === colour,
      );
      return scatter(
        own.flatMap(({ s }) => [s, s, null]),
        own.flatMap(() => [...heights, null]),
        { line: { color: colour, width: 1.5 * theme.scale } },
      );
    }),
    through(
      named.map(({ s }) => [s, heights[1]]),
      {
        mode: 'text+markers',
        marker: { size: 2, opacity: 0 },
        text: named.map(({ text }) => text),
        textposition: 'bottom right',
        textfont: labelFont(theme, [
          ...named.map(({ constraint }) => constraintColour(theme, constraint)),
          theme.ink,
        ]),
      },
    ),
  ];
}

export function curveTraces(
  profile: Profile,
  kinds: FieldKind[],
  method: MethodName,
  base: number,
  theme: Theme,
): Trace[] {
  const lines = {
    smoothed: { color: theme.smoothed, width: 3.5 * theme.scale },
    exact: { color: theme.exact, width: 2 * theme.scale, dash: 'dash' as const },
    objective: { color: theme.muted, width: 2.5 * theme.scale },
  };
  const { fields } = methodLabels(method);
  // A method that smooths nothing has one function under both kinds.
  const distinct = kinds.filter((kind, at) => fields[kind] !== fields[kinds[at - 1]]);
  return distinct.map((kind) => {
    const name = fields[kind];
    return scatter(
      profile.s,
      profile[kind].map((value) => value - base),
      {
        name,
        line: lines[kind],
        hovertemplate: `${name}${base === 0 ? '' : ' − its value at the iterate'} = %{y:.7~g}<extra></extra>`,
      },
    );
  });
}

import type { Layout } from 'plotly.js';
import type { Problem } from '../engine/problem/types.ts';
import {
  type Box,
  contains,
  middle,
  type PlanePoint,
  type Range,
  scaleBox,
  span,
} from '../engine/sampling/box.ts';
import type { Field } from '../engine/sampling/field.ts';
import type { Boundary, Outline } from '../engine/sampling/regions.ts';
import { axis, baseLayout, labelFont, margins, scatter, type Trace } from './figure.ts';
import { constraintLabel, variableLabel } from './labels.ts';
import { constraintColour, type Theme } from './theme.ts';

// The plane of two variables, as every picture of a problem's geometry draws it.

/** In units of the window's width and height. */
export function distanceIn(box: Box, a: PlanePoint, b: PlanePoint): number {
  return Math.sqrt(((a[0] - b[0]) / span(box.x)) ** 2 + ((a[1] - b[1]) / span(box.y)) ** 2);
}

/** From here up, ticks are written as 1.5×10⁶. */
const PLAIN_BELOW = 1e6;

/** The characters in a tick of this range, which grow as a zoom deepens. */
export function tickLength(range: Range): number {
  const digits = Math.log10(Math.max(Math.abs(middle(range)), 1) / span(range));
  const size = Math.max(...range.map(Math.abs));
  const least = size >= PLAIN_BELOW ? 10 : size >= 1e3 ? 7 : 4;
  return Math.min(14, Math.max(least, Math.ceil(digits) + 4));
}

export function planeLayout(
  problem: Problem,
  { box, axes }: Pick<Field, 'box' | 'axes'>,
  theme: Theme,
): Partial<Layout> {
  const side = (range: Range, variable: number): ReturnType<typeof axis> =>
    axis(theme, variableLabel(problem.variables[variable]), {
      range,
      showgrid: false,
      mirror: true,
      exponentformat:
        span(range) > 1 && Math.max(...range.map(Math.abs)) < PLAIN_BELOW ? 'none' : 'power',
    });
  return {
    ...baseLayout(theme),
    margin: margins(theme, 24 + 7 * tickLength(box.y)),
    xaxis: { ...side(box.x, axes[0]), nticks: tickLength(box.x) > 6 ? 4 : 7 },
    yaxis: side(box.y, axes[1]),
  };
}

const PLACE_SPACING = 0.04;

/** Points along an outline, at most a short way apart, with a NaN point at each break. */
export function placesAlong({ x, y }: Outline, box: Box): PlanePoint[] {
  return x.flatMap((_, at) => {
    const [from, to] = [at - 1, at].map((end): PlanePoint => [x[end] ?? NaN, y[end] ?? NaN]);
    if (Number.isNaN(to[0])) return [from, to];
    const count = Math.ceil(distanceIn(box, from, to) / PLACE_SPACING) || 0;
    return Array.from({ length: count }, (_, step): PlanePoint => [
      from[0] + ((to[0] - from[0]) * step) / count,
      from[1] + ((to[1] - from[1]) * step) / count,
    ]);
  });
}

/** For each boundary, a point on it that is clear of the edges and of other labels. */
function labelPlaces(boundaries: Boundary[], box: Box, avoid: PlanePoint[]): (PlanePoint | null)[] {
  const inner = scaleBox(box, 0.82);
  const taken = [...avoid];
  return boundaries.map(({ x, y }) => {
    let [best, mostRoom]: [PlanePoint | null, number] = [null, 0.04];
    for (const point of placesAlong({ x, y }, box)) {
      if (!contains(inner, point)) continue;
      const room = taken.reduce(
        (least, other) => Math.min(least, distanceIn(box, point, other)),
        2,
      );
      if (room > mostRoom) [best, mostRoom] = [point, room];
    }
    if (best) taken.push(best);
    return best;
  });
}

/** Undefined ground, the feasible region, the ε-band and the labelled constraint boundaries. */
export function regionTraces(
  problem: Problem,
  field: Field,
  theme: Theme,
  avoid: PlanePoint[],
): Trace[] {
  const { boundaries, feasible, band, undefinedRegion } = field;
  const area = { fill: 'toself', line: { width: 0 } } as const;
  const hasEqualities = problem.constraints.some(({ kind }) => kind === 'equality');
  const places = labelPlaces(boundaries, field.box, avoid);
  const colours = theme.constraints.slice(0, problem.constraints.length);

  return [
    scatter(feasible?.x ?? [], feasible?.y ?? [], {
      ...area,
      name: hasEqualities ? 'inequalities hold' : 'feasible',
      showlegend: Boolean(feasible?.x.length),
      fillcolor: theme.feasibleFill,
      fillpattern: {
        shape: '.',
        size: 9 * theme.scale,
        solidity: 0.06,
        fgcolor: theme.feasible,
        fgopacity: 0.8,
        bgcolor: theme.feasibleFill,
      },
    }),
    scatter(band?.x ?? [], band?.y ?? [], {
      ...area,
      name: 'ε-band',
      showlegend: Boolean(band?.x.length),
      fillcolor: theme.band,
    }),
    scatter(undefinedRegion.x, undefinedRegion.y, {
      ...area,
      name: 'undefined',
      showlegend: undefinedRegion.x.length > 0,
      fillcolor: theme.undefinedFill,
    }),
    ...colours.map((colour) => {
      const own = boundaries.filter(
        ({ constraint }) => constraintColour(theme, constraint) === colour,
      );
      return scatter(
        own.flatMap(({ x }) => x),
        own.flatMap(({ y }) => y),
        { line: { color: colour, width: 2 * theme.scale } },
      );
    }),
    scatter(
      places.map((place) => place?.[0] ?? null),
      places.map((place) => place?.[1] ?? null),
      {
        mode: 'text',
        text: boundaries.map(({ constraint }) => constraintLabel(problem, constraint)),
        textposition: 'top right',
        textfont: labelFont(
          theme,
          [...boundaries.map(({ constraint }) => constraintColour(theme, constraint)), theme.ink],
          15,
        ),
      },
    ),
  ];
}

export function through(points: PlanePoint[], style: Parameters<typeof scatter>[2]): Trace {
  return scatter(
    points.map((point) => point[0]),
    points.map((point) => point[1]),
    style,
  );
}

export function bestTrace(points: PlanePoint[], theme: Theme): Trace {
  return through(points, {
    name: 'best known',
    showlegend: points.length > 0,
    mode: 'markers',
    marker: {
      symbol: 'star-open',
      size: 19 * theme.scale,
      color: theme.ink,
      line: { width: 1.5 * theme.scale },
    },
  });
}

export function startTrace(points: PlanePoint[], theme: Theme): Trace {
  return through(points, {
    mode: 'text+markers',
    text: 'start',
    textposition: 'bottom center',
    textfont: labelFont(theme, theme.ink, 13),
    marker: {
      symbol: 'square',
      size: 13 * theme.scale,
      color: theme.paper,
      line: { color: theme.ink, width: 2.5 * theme.scale },
    },
  });
}

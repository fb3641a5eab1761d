import type { MethodName } from '../engine/methods/index.ts';
import type { Problem } from '../engine/problem/types.ts';
import { constraintName } from '../engine/report/names.ts';
import { formatNumber } from '../engine/report/numbers.ts';
import {
  type Box,
  type PlanePoint,
  type Range,
  rangeOf,
  roundUp,
  span,
} from '../engine/sampling/box.ts';
import type { FieldKind } from '../engine/sampling/field.ts';
import type { Profile } from '../engine/sampling/line.ts';
import type { Section } from '../engine/sampling/section.ts';
import type { Iteration } from '../engine/solver/types.ts';
import {
  axis,
  baseLayout,
  type Figure,
  labelFont,
  margins,
  scatter,
  stripes,
  tickedRange,
  type Trace,
} from './figure.ts';
import {
  constraintLabel,
  iterateLabel,
  methodLabels,
  plainLabel,
  variableLabel,
} from './labels.ts';
import { describePath, type Selection, walkedSteps } from './landscape.ts';
import { pathTraces } from './pathTraces.ts';
import { bestTrace, through, tickLength } from './plane.ts';
import { constraintColour, type Theme } from './theme.ts';

/** A round range over the values, with a little room beneath. */
function steadyRange(values: number[]): Range {
  const [low, high] = rangeOf(values);
  const step = roundUp((high - low) / 5) || 1;
  return [Math.floor(low / step - 0.3) * step, Math.ceil(high / step) * step];
}

/** Boundaries nearer than this share of the line would print their names over one another. */
const CROWDED = 0.08;

/** The feasible stretches, the band and the labelled boundaries of a line. */
function groundTraces(problem: Problem, profile: Profile, heights: Range, theme: Theme): Trace[] {
  const { feasible, band, boundaries, range } = profile;
  const named: typeof boundaries = [];
  for (const boundary of boundaries) {
    const isClear = named.every(({ s }) => Math.abs(s - boundary.s) > CROWDED * span(range));
    if (isClear) named.push(boundary);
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
        text: named.map(({ constraint }) => constraintLabel(problem, constraint)),
        textposition: 'bottom right',
        textfont: labelFont(theme, [
          ...named.map(({ constraint }) => constraintColour(theme, constraint)),
          theme.ink,
        ]),
      },
    ),
  ];
}

function curveTraces(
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
  return kinds.map((kind) => {
    const name = methodLabels(method).fields[kind];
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

/** F and F_ε across the tightest constraint: the corner, and the corner made round. */
export function sectionFigure(
  problem: Problem,
  iteration: Iteration,
  section: Section,
  theme: Theme,
): Figure {
  const { method } = iteration.subproblem;
  const { fields } = methodLabels(method);
  const here = iteration.smoothedValue;
  const extent = rangeOf([...section.smoothed, ...section.exact]);
  // Late in a run the curves differ from one another only far down their digits.
  const base = span(extent) < 0.02 * Math.abs(here) ? here : 0;
  const heights = steadyRange(extent.map((value) => value - base));
  const { constraint } = section;
  const where =
    constraint === null
      ? 'along the first variable'
      : `across ${constraintName(problem, constraint)} = 0`;

  return {
    data: [
      ...groundTraces(problem, section, heights, theme),
      ...curveTraces(section, ['smoothed', 'exact'], method, base, theme),
      through([[section.iterateAt, here - base]], {
        mode: 'text+markers',
        text: iterateLabel(iteration.j),
        textposition: 'top right',
        textfont: labelFont(theme, theme.path, 15),
        marker: {
          size: 12 * theme.scale,
          color: theme.path,
          line: { color: theme.ink, width: 1.5 * theme.scale },
        },
      }),
    ],
    layout: {
      ...baseLayout(theme),
      margin: margins(theme, 76),
      xaxis: axis(
        theme,
        `distance from the ${section.fromBoundary ? 'boundary' : 'iterate'}`,
        tickedRange(section.range, span(section.range) < 0.01 ? 2.5 : 4),
      ),
      yaxis: axis(theme, '', {
        ...tickedRange(heights, 4),
        // Held at the edge, so that it stays put when the tick labels change width.
        title: {
          text: base === 0 ? 'value' : 'change in value',
          standoff: 100,
          font: { size: 14 * theme.scale },
        },
      }),
    },
    canSketch: true,
    summary:
      `A cut through iterate ${iteration.j}, ${where}. At the iterate, ${plainLabel(fields.smoothed)} = ` +
      `${formatNumber(here, 7)} and ${plainLabel(fields.exact)} = ${formatNumber(iteration.exactValue, 7)}.`,
  };
}

function heightAt({ s }: Profile, values: Float64Array, x: number): number {
  const after = s.findIndex((at) => at >= x);
  if (after <= 0) return s[0] === x ? values[0] : NaN;
  const share = (s[after] - x) / (s[after] - s[after - 1]);
  return share === 0 ? values[after] : values[after] + share * (values[after - 1] - values[after]);
}

/** Where a problem with one variable is drawn, and the height of its curve at any x. */
export function curveGeometry(
  profile: Profile,
  kind: FieldKind,
  start: number,
): { box: Box; onCurve: (x: number) => PlanePoint } {
  const values = profile[kind];
  const onCurve = (x: number): PlanePoint => [x, heightAt(profile, values, x)];
  const sorted = values.filter(Number.isFinite).toSorted();
  // A steep penalty would flatten the rest, so the top tenth may leave the picture.
  const heights = steadyRange([
    sorted[0],
    sorted[Math.floor(0.9 * sorted.length)],
    onCurve(start)[1],
  ]);
  return { box: { x: profile.range, y: heights }, onCurve };
}

/** The landscape of a problem with one variable. */
export function curveFigure(
  selection: Selection,
  profile: Profile,
  kind: FieldKind,
  theme: Theme,
): Figure {
  const { problem, run, index, innerStep, best } = selection;
  const { box, onCurve } = curveGeometry(profile, kind, run.start.x[0]);
  const label = methodLabels(run.settings.method).fields[kind];
  const path = {
    start: onCurve(run.start.x[0]),
    iterates: run.iterations.map(({ x }) => onCurve(x[0])),
    selected: index,
    inner: walkedSteps(selection).map((x) => onCurve(x[0])),
    isWalking: innerStep !== null,
  };
  return {
    data: [
      ...groundTraces(problem, profile, box.y, theme),
      ...curveTraces(
        profile,
        kind === 'smoothed' ? ['smoothed', 'exact'] : [kind],
        run.settings.method,
        0,
        theme,
      ),
      bestTrace(best ? [onCurve(best[0])] : [], theme),
      ...pathTraces(path, box, theme),
    ],
    layout: {
      ...baseLayout(theme),
      dragmode: 'pan',
      margin: margins(theme, 24 + 7 * tickLength(box.y)),
      xaxis: axis(theme, variableLabel(problem.variables[0]), {
        range: box.x,
        fixedrange: false,
        nticks: 6,
      }),
      yaxis: axis(theme, label, { range: box.y }),
    },
    canSketch: true,
    summary: `The curve of ${plainLabel(label)}. ${describePath(selection)}`,
  };
}

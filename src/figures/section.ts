import type { Problem } from '../engine/problem/types.ts';
import { constraintName } from '../engine/report/names.ts';
import { formatNumber } from '../engine/report/numbers.ts';
import { rangeOf, span } from '../engine/sampling/box.ts';
import type { Section } from '../engine/sampling/section.ts';
import type { Iteration } from '../engine/solver/types.ts';
import { axis, baseLayout, type Figure, labelFont, margins, tickedRange } from './figure.ts';
import { iterateLabel, methodLabels, plainLabel } from './labels.ts';
import { through } from './plane.ts';
import { curveTraces, groundTraces, steadyRange } from './profile.ts';
import type { Theme } from './theme.ts';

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

import type { Problem } from '../engine/problem/types.ts';
import { penaltyArguments } from '../engine/report/breach.ts';
import { formatNumber } from '../engine/report/numbers.ts';
import { type Box, type PlanePoint, span } from '../engine/sampling/box.ts';
import type { Iteration } from '../engine/solver/types.ts';
import { labelFont, type Trace } from './figure.ts';
import { constraintLabel } from './labels.ts';
import { distanceIn, through } from './plane.ts';
import { constraintColour, type Theme } from './theme.ts';

const MOST_MARKS = 40;
const CROWDED = 0.28;

const clamp = (value: number, [low, high]: [number, number]): number =>
  Math.min(Math.max(value, low), high);

/** A marker on the curve for each gᵢ(xʲ). One that is off the axes points the way from the edge. */
export function constraintMarks(
  problem: Problem,
  iteration: Iteration,
  height: (t: number) => number,
  box: Box,
  theme: Theme,
  namesStrays: boolean,
): Trace[] {
  const margin = 0.04 * span(box.x);
  const marks = penaltyArguments(problem, iteration)
    .map((t, index) => {
      const isEquality = problem.constraints[index].kind === 'equality';

      const x = clamp(t, [box.x[0] + margin, box.x[1] - margin]);
      const y = clamp(height(x), box.y);
      const name = constraintLabel(problem, index);
      const sideways = t < x ? 'triangle-left' : 'triangle-right';
      const upright = y < height(x) ? 'triangle-up' : 'triangle-down';
      const symbol = t !== x ? sideways : y !== height(x) ? upright : 'circle';
      return { index, t, at: [x, y] as PlanePoint, symbol, name, isEquality };
    })
    .toSorted((a, b) => b.t - a.t)
    .slice(0, MOST_MARKS);

  const huddles: (typeof marks)[] = [];
  for (const mark of marks.filter(({ symbol }) => namesStrays || symbol === 'circle')) {
    const near = huddles.find(([first]) => distanceIn(box, first.at, mark.at) < CROWDED);
    if (near) near.push(mark);
    else huddles.push([mark]);
  }
  const position = ([x, y]: PlanePoint): string =>
    `${y > box.y[1] - 0.2 * span(box.y) ? 'bottom' : 'top'} ${x < box.x[0] + 0.15 * span(box.x) ? 'right' : 'left'}`;
  const drawn = marks.toReversed();

  return [
    through(
      drawn.map(({ at }) => at),
      {
        mode: 'markers',
        cliponaxis: false,
        text: drawn.map(
          ({ name, t, isEquality }) => `${isEquality ? `|${name}|` : name} = ${formatNumber(t, 5)}`,
        ),
        hovertemplate: '%{text}<extra></extra>',
        marker: {
          size: 11 * theme.scale,
          symbol: drawn.map(({ symbol }) => symbol) as never,
          color: drawn.map(({ index }) => constraintColour(theme, index)),
          line: { color: theme.paper, width: 1 },
        },
      },
    ),
    through(
      huddles.map(([first]) => first.at),
      {
        mode: 'text+markers',
        cliponaxis: false,
        marker: { size: 8 * theme.scale, opacity: 0 },
        text: huddles.map(
          (huddle) =>
            huddle
              .slice(0, 2)
              .map(({ name }) => name)
              .join(',') + (huddle.length > 2 ? '…' : ''),
        ),
        textposition: huddles.map(([first]) => position(first.at)) as never,
        textfont: labelFont(theme, [
          ...huddles.map(([first]) => constraintColour(theme, first.index)),
          theme.ink,
        ]),
      },
    ),
  ];
}

import type { Problem } from '../engine/problem/types.ts';
import { formatNumber } from '../engine/report/numbers.ts';
import {
  type Axes,
  type Box,
  boxAround,
  type PlanePoint,
  project,
  span,
} from '../engine/sampling/box.ts';
import type { Certificate } from '../engine/solver/certificate.ts';
import type { Iteration } from '../engine/solver/types.ts';
import { axis, baseLayout, type Figure, labelFont, type Trace } from './figure.ts';
import { constraintLabel, variableLabel } from './labels.ts';
import { through } from './plane.ts';
import { constraintColour, type Theme } from './theme.ts';

interface Arrow {
  from: PlanePoint;
  to: PlanePoint;
}

/** −∇f from the origin, then each μᵢ∇gᵢ head to tail. At a KKT point both end at one tip. */
function arrowsOf({ descent, active }: Certificate, axes: Axes): Arrow[] {
  const arrows: Arrow[] = [{ from: [0, 0], to: project(descent, axes) }];
  let from: PlanePoint = [0, 0];
  for (const { force } of active) {
    const [dx, dy] = project(force, axes);
    const to: PlanePoint = [from[0] + dx, from[1] + dy];
    arrows.push({ from, to });
    from = to;
  }
  return arrows;
}

const reachOf = (arrows: Arrow[]): number => Math.max(...arrows.map(({ to }) => Math.hypot(...to)));

/** The arrows at `origin`, all scaled alike so that the farthest tip is `length` away. */
export function balanceTraces(
  problem: Problem,
  certificate: Certificate,
  origin: PlanePoint,
  length: number,
  { axes, box }: { axes: Axes; box: Box },
  theme: Theme,
): Trace[] {
  // With no active constraint, ∇f is rounding noise: magnifying it would draw a false force.
  if (certificate.active.length === 0) return [];
  const arrows = arrowsOf(certificate, axes);
  const factor = length / reachOf(arrows);
  const place = ([x, y]: PlanePoint): PlanePoint => [
    origin[0] + factor * x,
    origin[1] + factor * y,
  ];
  return arrows.flatMap(({ from, to }, at) => {
    const index = certificate.active[at - 1]?.index;
    const isObjective = at === 0;
    const colour = isObjective ? theme.ink : constraintColour(theme, index);
    const descent = problem.sense === 'maximize' ? '∇<i>f</i>' : '−∇<i>f</i>';
    const text = isObjective
      ? descent
      : `μ<sub>${index + 1}</sub>∇${constraintLabel(problem, index)}`;
    const halfway: PlanePoint = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const labelAt = place(isObjective ? to : halfway);
    const side = labelAt[0] > box.x[1] - 0.14 * span(box.x) ? 'left' : 'right';
    return [
      through([place(from), place(to)], {
        mode: 'lines+markers',
        line: { color: colour, width: (isObjective ? 5.5 : 2.5) * theme.scale },
        marker: {
          symbol: 'arrow',
          angleref: 'previous',
          color: colour,
          opacity: 1,
          line: { width: 0 },
          size: [0, (isObjective ? 20 : 13) * theme.scale],
        },
      }),
      through([labelAt], {
        mode: 'text+markers',
        marker: { size: 10 * theme.scale, opacity: 0 },
        text,
        textposition: `${isObjective ? 'top' : 'bottom'} ${side}`,
        textfont: labelFont(theme, colour, 15),
      }),
    ];
  });
}

export function balanceFigure(
  problem: Problem,
  certificate: Certificate,
  iteration: Iteration,
  theme: Theme,
): Figure {
  const axes: Axes = [0, 1];
  const arrows = arrowsOf(certificate, axes);
  const reach = reachOf(arrows);
  const tips = arrows.map(({ to }) => to);
  const box = boxAround([[-0.2 * reach, -0.2 * reach], [0.3 * reach, 0.3 * reach], ...tips], 1);
  const along = (variable: number): string => `along ${variableLabel(problem.variables[variable])}`;
  return {
    data: [
      ...balanceTraces(problem, certificate, [0, 0], reach, { axes, box }, theme),
      through([[0, 0]], { mode: 'markers', marker: { size: 13 * theme.scale, color: theme.path } }),
    ],
    layout: {
      ...baseLayout(theme),
      xaxis: axis(theme, along(0), { range: box.x }),
      yaxis: axis(theme, along(1), { range: box.y, scaleanchor: 'x' }),
    },
    summary:
      `At iterate ${iteration.j}, the gradients of ${certificate.active.length} active constraints, times their ` +
      `multipliers, add up to the steepest descent of f, with a residual of ${formatNumber(certificate.residual, 2)}.`,
  };
}

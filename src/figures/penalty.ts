import { METHODS } from '../engine/methods/index.ts';
import type { Problem } from '../engine/problem/types.ts';
import { formatNumber } from '../engine/report/numbers.ts';
import { linspace, type Range, rangeOf, span } from '../engine/sampling/box.ts';
import type { Run, Subproblem } from '../engine/solver/types.ts';
import {
  axis,
  baseLayout,
  type Figure,
  margins,
  scatter,
  stripes,
  tickedRange,
  ticksAt,
  type Trace,
} from './figure.ts';
import { methodLabels, plainLabel } from './labels.ts';
import { constraintMarks } from './penaltyMarks.ts';
import type { Theme } from './theme.ts';

export type CurveMode = 'value' | 'slope' | 'difference';

/** The main axes never follow ε or k, so that moving either one visibly moves the curve. */
export const MAIN_T: Range = [-0.6, 1.6];
const MAIN_HEIGHTS: Record<CurveMode, Range> = {
  value: [-0.15, 2],
  slope: [-0.3, 4],
  difference: [-0.6, 0.6],
};
const ROOM_BELOW_ZERO = -0.6;
const MAGNIFIED_T: Range = [-0.4, 1.7];
const EARLIER_OPACITIES = [0.45, 0.28, 0.16];

type Height = (t: number) => number;

export function penaltyHeights(
  subproblem: Subproblem,
  mode: CurveMode,
): { own: Height; exact: Height } {
  const method = METHODS[subproblem.method];
  const parameters = { ...subproblem, multiplier: Math.max(0, ...subproblem.multipliers) };
  const [term, exact] = [method.term(parameters), method.exactTerm(parameters)];
  if (mode !== 'difference') return { own: (t) => term[mode](t), exact: (t) => exact[mode](t) };
  const bound = subproblem.epsilon ** subproblem.k / 2;
  return {
    own: (t) => exact.value(t) - term.value(t),
    exact: () => (subproblem.method === 'smoothed' ? bound : NaN),
  };
}

/** Even samples, with more beside 0 and across the band, where the curves turn sharply. */
export function sampleTimes(range: Range, epsilon: number): number[] {
  const nearZero = [1e-9, 1e-4, 1e-3, 3e-3].flatMap((share) => [
    share * span(range),
    -share * span(range),
  ]);
  return [...linspace(range, 90), 0, ...nearZero, ...linspace([0, epsilon], 13).slice(1)]
    .filter((t) => t >= range[0] && t <= range[1])
    .toSorted((a, b) => a - b);
}

function panel(
  problem: Problem,
  run: Run,
  index: number,
  mode: CurveMode,
  box: { x: Range; y: Range },
  theme: Theme,
): Trace[] {
  const iteration = run.iterations[index];
  const { subproblem } = iteration;
  const { epsilon } = subproblem;
  const labels = methodLabels(subproblem.method);
  const hasBand = METHODS[subproblem.method].uses.includes('epsilon');
  const ts = sampleTimes(box.x, epsilon);
  const { own, exact } = penaltyHeights(subproblem, mode);
  const names = {
    value: [labels.term, labels.exactTerm],
    slope: [`slope of ${labels.term}`, `of ${labels.exactTerm}`],
    difference: [`${labels.exactTerm} − ${labels.term}`, 'bound ½ε<sup><i>k</i></sup>'],
  }[mode];
  const earlier = EARLIER_OPACITIES.slice(0, hasBand ? index : 0).map((opacity, back) => {
    const { own: height } = penaltyHeights(run.iterations[index - 1 - back].subproblem, mode);
    return scatter(ts, ts.map(height), {
      name: 'earlier ε',
      showlegend: back === 0,
      opacity,
      line: { color: theme.smoothed, width: 2 * theme.scale },
    });
  });
  const hover = (name: string): string =>
    `${name} = %{y:.5~g}<br>at <i>t</i> = %{x:.5~g}<extra></extra>`;
  return [
    stripes(hasBand ? [[0, Math.min(epsilon, box.x[1])]] : [], box.y, theme.band, {
      name: 'ε-band',
      showlegend: hasBand,
    }),
    ...earlier,
    scatter(ts, ts.map(own), {
      name: names[0],
      line: { color: theme.smoothed, width: 3.5 * theme.scale },
      hovertemplate: hover(names[0]),
    }),
    scatter(ts, ts.map(exact), {
      name: names[1],
      showlegend: !Number.isNaN(exact(1)) && labels.term !== labels.exactTerm,
      line: { color: theme.exact, width: 2 * theme.scale, dash: 'dash' },
      hovertemplate: hover(names[1]),
    }),
    ...constraintMarks(problem, iteration, own, box, theme, box.x === MAIN_T),
  ];
}

/** Heights that frame both curves over the band, leaving out the spike of a cusp's slope. */
function magnifiedHeights(subproblem: Subproblem, mode: CurveMode): Range {
  const { own, exact } = penaltyHeights(subproblem, mode);
  const ts = linspace([0.15, MAGNIFIED_T[1]], 16).map((share) => share * subproblem.epsilon);
  const [low, high] = rangeOf([0, ...ts.map(own), ...ts.map(exact)]);
  const room = (high - low) * 0.08 || 1;
  return [low - room, high + room];
}

/** The penalty against the exact one: on steady axes, and magnified about the ε-band. */
export function penaltyFigure(
  problem: Problem,
  run: Run,
  index: number,
  mode: CurveMode,
  theme: Theme,
): Figure {
  const { subproblem, j } = run.iterations[index];
  const { epsilon } = subproblem;
  const labels = methodLabels(subproblem.method);
  const hasBand = METHODS[subproblem.method].uses.includes('epsilon');
  const { own, exact } = penaltyHeights(subproblem, 'value');
  const heights = MAIN_HEIGHTS[mode];
  const dips = mode === 'value' && own(MAIN_T[0]) < 0;
  const main = { x: MAIN_T, y: dips ? ([ROOM_BELOW_ZERO, heights[1]] as Range) : heights };
  const figure: Figure = {
    data: panel(problem, run, index, mode, main, theme),
    layout: {
      ...baseLayout(theme),
      margin: margins(theme, 36),
      xaxis: axis(theme, '<i>t</i> = <i>g</i>(<i>x</i>)', {
        range: main.x,
        ...ticksAt([0, 0.5, 1, 1.5]),
      }),
      yaxis: axis(theme, '', tickedRange(main.y, 4)),
    },
    canSketch: true,
    summary:
      `The ${mode} of ${plainLabel(labels.term)} against ${plainLabel(labels.exactTerm)} in iteration ${j}` +
      (hasBand
        ? `. At the edge of the band, t = ε = ${formatNumber(epsilon)}, they are ${formatNumber(own(epsilon))} and ${formatNumber(exact(epsilon))}.`
        : '.'),
  };
  if (!hasBand) return figure;

  const magnified = {
    x: MAGNIFIED_T.map((share) => share * epsilon) as Range,
    y: magnifiedHeights(subproblem, mode),
  };
  const inset = panel(problem, run, index, mode, magnified, theme);
  const tick = Number((0.8 * magnified.y[1]).toPrecision(1));
  return {
    ...figure,
    data: [
      ...figure.data,
      ...inset.map((trace) => ({ ...trace, xaxis: 'x2', yaxis: 'y2', showlegend: false }) as Trace),
    ],
    layout: {
      ...figure.layout,
      margin: { ...margins(theme, 36), r: Math.round(52 * theme.scale) },
      xaxis: { ...figure.layout.xaxis, domain: [0, 0.56] },
      xaxis2: axis(theme, 'magnified', {
        domain: [0.61, 1],
        anchor: 'y2',
        range: magnified.x,
        tickvals: [0, epsilon],
        ticktext: ['0', `ε = ${formatNumber(epsilon, 2)}`],
        mirror: true,
      }),
      yaxis2: axis(theme, '', {
        anchor: 'x2',
        side: 'right',
        range: magnified.y,
        mirror: true,
        ...ticksAt([0, tick]),
      }),
    },
  };
}

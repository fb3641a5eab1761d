import type { Box, PlanePoint } from '../engine/sampling/box.ts';
import type { FieldKind } from '../engine/sampling/field.ts';
import type { Profile } from '../engine/sampling/line.ts';
import { axis, baseLayout, type Figure, margins } from './figure.ts';
import { methodLabels, plainLabel, variableLabel } from './labels.ts';
import { describePath, type Selection, walkedSteps } from './landscape.ts';
import { pathTraces } from './pathTraces.ts';
import { bestTrace, tickLength } from './plane.ts';
import { curveTraces, groundTraces, steadyRange } from './profile.ts';
import type { Theme } from './theme.ts';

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
        nticks: tickLength(box.x) > 6 ? 4 : 6,
      }),
      yaxis: axis(theme, label, { range: box.y }),
    },
    canSketch: true,
    summary: `The curve of ${plainLabel(label)}. ${describePath(selection)}`,
  };
}

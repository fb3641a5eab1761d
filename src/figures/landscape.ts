import type { Problem } from '../engine/problem/types.ts';
import { variableName } from '../engine/report/names.ts';
import { formatNumber, formatPoint } from '../engine/report/numbers.ts';
import { project, span } from '../engine/sampling/box.ts';
import type { Field } from '../engine/sampling/field.ts';
import type { Certificate } from '../engine/solver/certificate.ts';
import type { Run } from '../engine/solver/types.ts';
import { balanceTraces } from './balance.ts';
import type { Figure } from './figure.ts';
import { methodLabels, plainLabel } from './labels.ts';
import { pathTraces } from './pathTraces.ts';
import { bestTrace, planeLayout, regionTraces, startTrace } from './plane.ts';
import type { Theme } from './theme.ts';

/** A run, and the place in it that is selected. */
export interface Selection {
  problem: Problem;
  run: Run;
  index: number;
  innerStep: number | null;
  best: number[] | undefined;
}

/** The selected iteration's inner path, as far as it has been walked. */
export function walkedSteps({ run, index, innerStep }: Selection): number[][] {
  const { steps } = run.iterations[index];
  return steps.slice(0, innerStep === null ? undefined : innerStep + 1).map(({ x }) => x);
}

export function describePath({ run, index }: Selection): string {
  const count = run.iterations.length;
  return (
    `The path runs from ${formatPoint(run.start.x)} to ${formatPoint(run.x)} in ${count} ` +
    `iteration${count === 1 ? '' : 's'}; iterate ${index + 1} is at ${formatPoint(run.iterations[index].x)}.`
  );
}

/** The contours of F_ε, F or f, under the constraints and the path. */
export function landscapeFigure(
  selection: Selection,
  field: Field,
  arrows: Certificate | null,
  theme: Theme,
): Figure {
  const { problem, run, index, innerStep, best } = selection;
  const { axes, box, levels } = field;
  const label = methodLabels(run.settings.method).fields[field.kind];
  const start = project(run.start.x, axes);
  const iterates = run.iterations.map(({ x }) => project(x, axes));
  const inner = walkedSteps(selection).map((x) => project(x, axes));
  const optimum = best ? [project(best, axes)] : [];
  const layout = planeLayout(problem, field, theme);
  const [across, up] = axes.map((variable) => variableName(problem.variables[variable]));
  const values =
    levels.length > 0
      ? `from ${formatNumber(levels[0])} to ${formatNumber(levels[levels.length - 1])}`
      : 'undefined throughout';

  return {
    backdrop: { field, label },
    data: [
      ...regionTraces(problem, field, theme, [start, ...optimum]),
      bestTrace(optimum, theme),
      ...(arrows
        ? balanceTraces(
            problem,
            arrows,
            iterates[index],
            0.22 * Math.min(span(box.x), span(box.y)),
            field,
            theme,
          )
        : []),
      ...pathTraces(
        { start, iterates, selected: index, inner, isWalking: innerStep !== null },
        box,
        theme,
      ),
    ],
    layout: {
      ...layout,
      dragmode: 'pan',
      xaxis: { ...layout.xaxis, fixedrange: false },
      yaxis: { ...layout.yaxis, fixedrange: false },
    },
    canSketch: true,
    summary: `Contours of ${plainLabel(label)} over ${across} and ${up}, ${values}. ${describePath(selection)}`,
  };
}

/** The contours of f and the start, for a run that could not begin. */
export function groundFigure({ problem, run }: Selection, field: Field, theme: Theme): Figure {
  const start = project(run.start.x, field.axes);
  return {
    backdrop: { field, label: '<i>f</i>' },
    data: [...regionTraces(problem, field, theme, [start]), startTrace([start], theme)],
    layout: planeLayout(problem, field, theme),
    canSketch: true,
    summary: `Contours of f, with the start at ${formatPoint(run.start.x)} and no path.`,
  };
}

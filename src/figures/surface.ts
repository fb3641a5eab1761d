import type { Data } from 'plotly.js';
import { contains, project } from '../engine/sampling/box.ts';
import type { Field } from '../engine/sampling/field.ts';
import { cssColour, levelTicks, toRows } from './backdrop.ts';
import { baseLayout, type Figure, gaps } from './figure.ts';
import { methodLabels, plainLabel, variableLabel } from './labels.ts';
import { describePath, type Selection, walkedSteps } from './landscape.ts';
import { numberIterates } from './pathTraces.ts';
import { placesAlong } from './plane.ts';
import type { Theme } from './theme.ts';

/** Every second sample is plenty for a mesh, and four times quicker to upload. */
const THINNING = 2;

const thin = <Item>(items: Item[]): Item[] =>
  items.filter((_, at) => at % THINNING === 0 || at === items.length - 1);

/** The field at a point of its window, between its samples; NaN outside. */
function valueAt({ xs, ys, values, box }: Field, x: number, y: number): number {
  if (!contains(box, [x, y])) return NaN;
  const [across, up] = [(x - xs[0]) / (xs[1] - xs[0]), (y - ys[0]) / (ys[1] - ys[0])];
  const [column, row] = [
    Math.min(Math.floor(across), xs.length - 2),
    Math.min(Math.floor(up), ys.length - 2),
  ];
  const along = (at: number): number =>
    values[at] + (values[at + 1] - values[at]) * (across - column);
  const below = along(row * xs.length + column);
  return below + (along((row + 1) * xs.length + column) - below) * (up - row);
}

/** The field as a surface, with the constraint boundaries and the path lying on it. */
export function surfaceFigure(selection: Selection, field: Field, theme: Theme): Figure {
  const { problem, run, index } = selection;
  const { axes, levels, box } = field;
  const label = methodLabels(run.settings.method).fields[field.kind];
  // A logarithm about the typical value keeps a steep penalty from flattening the valley.
  const least = levels[0] ?? 0;
  const unit = (levels[Math.floor(levels.length * 0.6)] ?? 1) - least || 1;
  const lift = (value: number): number => Math.asinh((value - least) / unit);
  const top = lift(levels.at(-1) ?? 1) || 1;
  const onSurface = (x: (number | null)[], y: (number | null)[], style: object): Data =>
    ({
      type: 'scatter3d',
      x,
      y,
      z: gaps(x.map((at, point) => lift(valueAt(field, at ?? NaN, y[point] ?? NaN)) + 0.012 * top)),
      mode: 'lines',
      hoverinfo: 'skip',
      showlegend: 'name' in style,
      ...style,
    }) as Data;
  // Straight segments would cut through the hills, so each is draped in short pieces.
  const draped = (points: number[][], style: object): Data => {
    const pieces = Math.max(1, Math.floor(200 / points.length));
    const along = (side: number): number[] =>
      points.flatMap((point, at) => {
        const [from, to] = [points[at - 1] ?? point, point].map((x) => x[axes[side]]);
        return Array.from(
          { length: pieces },
          (_, piece) => from + ((to - from) * (piece + 1)) / pieces,
        );
      });
    return onSurface(along(0), along(1), style);
  };
  const reached = [run.start, ...run.iterations.slice(0, index + 1)].map(({ x }) => x);
  const numbers = numberIterates(
    reached.slice(1).map((x) => project(x, axes)),
    box,
  );
  const marks = [{ at: project(run.start.x, axes), text: 'start' }, ...numbers];
  const ticks = levelTicks(field, 15).filter(
    ({ level }, at, all) =>
      at === 0 ||
      Math.floor((3 * lift(levels[level])) / top) >
        Math.floor((3 * lift(levels[all[at - 1].level])) / top),
  );
  const side = (title: string, more: object): object => ({
    title: { text: title },
    gridcolor: theme.grid,
    showbackground: false,
    showspikes: false,
    zeroline: false,
    nticks: 5,
    ...more,
  });

  return {
    data: [
      {
        type: 'surface',
        x: thin(field.xs),
        y: thin(field.ys),
        z: thin(
          toRows(field, field.values, (value) => (Number.isNaN(value) ? null : lift(value))),
        ).map(thin),
        customdata: thin(toRows(field, field.values, (value) => value)).map(thin),
        hovertemplate: `${label} = %{customdata:.7~g}<extra></extra>`,
        colorscale: [
          [0, theme.valley],
          [1, cssColour(theme.ramp[1])],
        ],
        showscale: false,
        contours: { z: { show: true, color: theme.muted, start: 0, end: top, size: top / 14 } },
      } as Data,
      ...theme.constraints.slice(0, problem.constraints.length).map((colour, first, all) => {
        const own = field.boundaries.filter(({ constraint }) => constraint % all.length === first);
        const line = { color: colour, width: 5 * theme.scale };
        const points = own.flatMap((boundary) => placesAlong(boundary, box));
        return onSurface(gaps(points.map(([x]) => x)), gaps(points.map(([, y]) => y)), { line });
      }),
      draped(walkedSteps(selection), {
        name: 'BFGS steps',
        line: { color: theme.ink, width: 3 * theme.scale },
      }),
      draped(reached, { name: 'iterates', line: { color: theme.path, width: 7 * theme.scale } }),
      onSurface(
        marks.map(({ at }) => at[0]),
        marks.map(({ at }) => at[1]),
        {
          mode: 'text+markers',
          text: marks.map(({ text }) => text),
          textfont: { color: theme.ink, size: 15 * theme.scale },
          marker: { size: 5 * theme.scale, color: theme.path },
        },
      ),
    ],
    layout: {
      ...baseLayout(theme),
      margin: { l: 0, r: 0, t: 0, b: 0 },
      dragmode: 'turntable',
      // Plotly keeps the camera where the user left it for as long as this stays the same.
      uirevision: 'surface',
      scene: {
        aspectmode: 'manual',
        aspectratio: { x: 1, y: 1, z: 0.6 },
        camera: { eye: { x: 0.55, y: -1.45, z: 1.6 }, center: { x: 0, y: 0, z: -0.15 } },
        xaxis: side(variableLabel(problem.variables[axes[0]]), { range: box.x }),
        yaxis: side(variableLabel(problem.variables[axes[1]]), { range: box.y }),
        zaxis: side(label, {
          range: [-0.03 * top, 1.05 * top],
          tickvals: ticks.map(({ level }) => lift(levels[level])),
          ticktext: ticks.map(({ text }) => text),
        }),
      },
    },
    summary: `The surface of ${plainLabel(label)}, on a compressed vertical scale. ${describePath(selection)}`,
  };
}

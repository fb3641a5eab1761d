import { ticks } from 'd3-array';
import { formatNumber } from '../engine/report/numbers.ts';
import type { Data, Layout, LayoutAxis, ScatterData } from 'plotly.js';
import type { Range } from '../engine/sampling/box.ts';
import type { Field } from '../engine/sampling/field.ts';
import { FONT, type Theme } from './theme.ts';

export type Trace = Partial<ScatterData> & { type: 'scatter' };

export interface Figure {
  data: Data[];
  layout: Partial<Layout>;
  /** What the picture shows, for someone who cannot see it. */
  summary: string;
  /** Only scatter traces, on axes with set ranges: it can be sketched quickly while it changes. */
  canSketch?: boolean;
  /** A field to draw as contours under the data. */
  backdrop?: { field: Field; label: string };
}

export interface Margins {
  l: number;
  r: number;
  t: number;
  b: number;
}

/** Margins are fixed: Plotly's automatic ones cost a second layout pass and make plots twitch. */
export function margins({ scale }: Theme, left = 52): Margins {
  return { l: Math.round(left * scale), r: 10, t: 6, b: Math.round(42 * scale) };
}

export function baseLayout(theme: Theme): Partial<Layout> {
  return {
    font: { family: FONT, size: 13 * theme.scale, color: theme.ink },
    paper_bgcolor: 'rgba(0, 0, 0, 0)',
    plot_bgcolor: 'rgba(0, 0, 0, 0)',
    margin: margins(theme),
    showlegend: false,
    dragmode: false,
    hovermode: 'closest',
    hoverlabel: {
      bgcolor: theme.paper,
      bordercolor: theme.muted,
      font: { family: FONT, size: 13 * theme.scale, color: theme.ink },
    },
  };
}

export function axis(
  theme: Theme,
  title: string,
  more: Partial<LayoutAxis> = {},
): Partial<LayoutAxis> {
  return {
    title: { text: title, standoff: 4, font: { size: 14 * theme.scale } },
    type: 'linear',
    showline: true,
    linecolor: theme.muted,
    gridcolor: theme.grid,
    zeroline: false,
    ticks: 'outside',
    ticklen: 3,
    tickcolor: theme.muted,
    tickangle: 0,
    exponentformat: 'power',
    fixedrange: true,
    ...more,
  };
}

/** Ticks at given values. A sketch can draw these, where automatic ones need a call to Plotly. */
export function ticksAt(values: number[]): Partial<LayoutAxis> {
  return { tickvals: values, ticktext: values.map((value) => formatNumber(value, 6)) };
}

/** A range with about `count` round ticks. */
export function tickedRange(range: Range, count: number): Partial<LayoutAxis> {
  return { range, ...ticksAt(ticks(range[0], range[1], count)) };
}

/** Plotly would draw NaN as a gap too, but exports and comparisons want plain JSON. */
export function gaps(values: ArrayLike<number | null>): (number | null)[] {
  const list: (number | null)[] = [];
  for (let at = 0; at < values.length; at++)
    list.push(Number.isFinite(values[at]) ? values[at] : null);
  return list;
}

/** A scatter trace, named in the legend if it has a name. An empty one keeps a blank point. */
export function scatter(
  x: ArrayLike<number | null>,
  y: ArrayLike<number | null>,
  style: Partial<ScatterData>,
): Trace {
  return {
    type: 'scatter',
    x: x.length > 0 ? gaps(x) : [null],
    y: y.length > 0 ? gaps(y) : [null],
    mode: 'lines',
    hoverinfo: style.hovertemplate ? 'all' : 'skip',
    showlegend: style.name !== undefined,
    ...style,
  };
}

/** Upright stripes, as one filled trace. */
export function stripes(
  ranges: Range[],
  [low, high]: Range,
  colour: string,
  style: Partial<ScatterData> = {},
): Trace {
  return scatter(
    ranges.flatMap(([from, to]) => [from, to, to, from, from, null]),
    ranges.flatMap(() => [low, low, high, high, low, null]),
    { fill: 'toself', fillcolor: colour, line: { width: 0 }, ...style },
  );
}

/** Text with a halo of the page's colour, so that it can be read over lines and contours. */
export function labelFont(
  theme: Theme,
  colour: string | string[],
  size = 14,
): ScatterData['textfont'] {
  const halo = ['1px 1px', '-1px -1px', '1px -1px', '-1px 1px'].map(
    (at) => `${at} 0 ${theme.paper}`,
  );
  return { color: colour, size: size * theme.scale, weight: 600, shadow: halo.join(', ') };
}

import type { Layout, LayoutAxis } from 'plotly.js';
import type { Range } from '../../../engine/sampling/box.ts';
import type { Theme } from '../../../figures/theme.ts';
import { sketchLabel } from './text.ts';

type Axis = Partial<LayoutAxis>;

/** The area between one pair of axes, in pixels from the corner of the first such area. */
export interface Area {
  xaxis: Axis;
  yaxis: Axis;
  left: number;
  width: number;
  height: number;
}

export function areasOf(layout: Partial<Layout>, across: number, height: number): Area[] {
  return [
    [layout.xaxis, layout.yaxis],
    [layout.xaxis2, layout.yaxis2],
  ].flatMap(([xaxis, yaxis]) => {
    const [from, to] = (xaxis?.domain ?? [0, 1]) as Range;
    return xaxis && yaxis
      ? [{ xaxis, yaxis, left: from * across, width: (to - from) * across, height }]
      : [];
  });
}

/** Where a value lies along an axis, from 0 to 1. */
export function shareAlong({ range, type }: Axis, value: number): number {
  return ((type === 'log' ? Math.log10(value) : value) - range![0]) / (range![1] - range![0]);
}

/** Whether the figure lists its own ticks. Only then can a sketch know where Plotly will put them. */
export function listsTicks(layout: Partial<Layout>): boolean {
  return areasOf(layout, 1, 1).every(({ xaxis, yaxis }) => xaxis.ticktext && yaxis.ticktext);
}

/** Each tick that is on its axis, as a whole number of pixels along it. */
function ticksOf(axis: Axis, length: number): [number, string][] {
  return (axis.tickvals as number[])
    .map((value, at): [number, string] => [
      Math.round(shareAlong(axis, value) * length),
      (axis.ticktext as string[])[at],
    ])
    .filter(([pixel]) => pixel >= 0 && pixel <= length + 1);
}

/** The grid, the ticks and their labels, with Plotly's spacing. */
export function sketchTicks(
  pen: CanvasRenderingContext2D,
  { xaxis, yaxis, left, width, height }: Area,
  theme: Theme,
): void {
  const style = { size: 13 * theme.scale, colour: theme.ink };
  const gap = 3.5 + 0.2 * style.size;
  const rule = (colour: string, ...box: [number, number, number, number]): void => {
    pen.fillStyle = colour;
    pen.fillRect(Math.round(box[0]), box[1], box[2], box[3]);
  };
  for (const [pixel, text] of ticksOf(xaxis, width)) {
    rule(theme.grid, left + pixel - 0.5, 0, 1, height);
    rule(theme.muted, left + pixel - 0.5, height + 1, 1, 3);
    sketchLabel(pen, text, [left + pixel, height + gap + style.size + 0.5], { ...style, side: 0 });
  }
  const side = yaxis.side === 'right' ? 1 : -1;
  const edge = side === 1 ? left + width : left;
  for (const [pixel, text] of ticksOf(yaxis, height)) {
    rule(theme.grid, left, height - pixel, width, 1);
    rule(theme.muted, edge + 2.5 * side - 1.5, height - pixel, 3, 1);
    sketchLabel(pen, text, [edge + side * (gap + 0.5), height - pixel + 0.35 * style.size], {
      ...style,
      side,
    });
  }
}

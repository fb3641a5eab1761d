import type { LayoutAxis } from 'plotly.js';
import type { Range } from '../../../engine/sampling/box.ts';
import type { Figure, Trace } from '../../../figures/figure.ts';
import { paintField } from '../../../figures/raster.ts';
import type { Theme } from '../../../figures/theme.ts';
import { type Pixel, sketchLines } from './lines.ts';
import { sketchMarkers, sketchText } from './points.ts';

export interface Picture {
  figure: Figure;
  theme: Theme;
  width: number;
  height: number;
}

/** Where a value lies along an axis, from 0 to 1. */
function shareAlong({ range, type }: Partial<LayoutAxis>): (value: number) => number {
  const [low, high] = range as Range;
  return (value) => ((type === 'log' ? Math.log10(value) : value) - low) / (high - low);
}

/**
 * Draws what lies between a figure's axes on a canvas, as Plotly would, in a small part of its
 * time. Plotly checks and recomputes every trace on each call, which a drag cannot wait for.
 */
export class Sketch {
  private raster: { canvas: HTMLCanvasElement; image: ImageData } | null = null;

  constructor(private readonly canvas: HTMLCanvasElement) {}

  draw({ figure, theme, width, height }: Picture): void {
    const { canvas } = this;
    const pixelSize = {
      width: Math.round(width * devicePixelRatio),
      height: Math.round(height * devicePixelRatio),
    };
    if (canvas.width !== pixelSize.width || canvas.height !== pixelSize.height)
      Object.assign(canvas, pixelSize);
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    const pen = canvas.getContext('2d')!;
    pen.reset();
    pen.scale(devicePixelRatio, devicePixelRatio);

    const { l = 0, r = 0, t = 0, b = 0 } = figure.layout.margin ?? {};
    const [across, down] = [Math.max(1, width - l - r), Math.max(1, height - t - b)];
    pen.translate(l, t);
    if (figure.backdrop) pen.drawImage(this.paintRaster(figure, theme, across, down), 0, 0);
    for (const trace of figure.data as Trace[])
      this.drawTrace(pen, trace, figure, theme, across, down);
  }

  private drawTrace(
    pen: CanvasRenderingContext2D,
    trace: Trace,
    { layout }: Figure,
    theme: Theme,
    across: number,
    down: number,
  ): void {
    const [xaxis, yaxis] =
      trace.xaxis === 'x2' ? [layout.xaxis2!, layout.yaxis2!] : [layout.xaxis!, layout.yaxis!];
    const [from, to] = (xaxis.domain ?? [0, 1]) as Range;
    const [left, wide] = [from * across, (to - from) * across];
    const [alongX, alongY] = [shareAlong(xaxis), shareAlong(yaxis)];
    const ys = trace.y as (number | null)[];
    const pixels = (trace.x as (number | null)[]).map((x, at): Pixel => {
      const y = ys[at];
      return x === null || y === null ? null : [alongX(x) * wide, (1 - alongY(y)) * down];
    });

    pen.save();
    pen.translate(left, 0);
    pen.globalAlpha = trace.opacity ?? 1;
    if (trace.cliponaxis !== false) {
      pen.beginPath();
      pen.rect(0, 0, wide, down);
      pen.clip();
    }
    sketchLines(pen, trace, pixels);
    if (trace.mode?.includes('markers')) sketchMarkers(pen, trace, pixels);
    if (trace.mode?.includes('text')) sketchText(pen, trace, pixels, theme.paper);
    pen.restore();
  }

  private paintRaster(
    { backdrop }: Figure,
    theme: Theme,
    width: number,
    height: number,
  ): HTMLCanvasElement {
    if (this.raster?.image.width !== width || this.raster.image.height !== height) {
      const canvas = Object.assign(document.createElement('canvas'), { width, height });
      this.raster = { canvas, image: new ImageData(width, height) };
    }
    const { canvas, image } = this.raster;
    paintField(backdrop!.field, theme, new Uint32Array(image.data.buffer), width);
    canvas.getContext('2d')!.putImageData(image, 0, 0);
    return canvas;
  }
}

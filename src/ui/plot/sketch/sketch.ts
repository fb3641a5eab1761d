import type { Field } from '../../../engine/sampling/field.ts';
import type { Figure, Trace } from '../../../figures/figure.ts';
import { paintField } from '../../../figures/raster.ts';
import type { Theme } from '../../../figures/theme.ts';
import { type Area, areasOf, listsTicks, shareAlong, sketchTicks } from './axes.ts';
import { type Pixel, sketchLines } from './lines.ts';
import { sketchMarkers, sketchPointLabels } from './points.ts';

export interface Picture {
  figure: Figure;
  theme: Theme;
  width: number;
  height: number;
}

function sketchTrace(pen: CanvasRenderingContext2D, trace: Trace, area: Area, theme: Theme): void {
  const { xaxis, yaxis, left, width, height } = area;
  const ys = trace.y as (number | null)[];
  const pixels = (trace.x as (number | null)[]).map((x, at): Pixel => {
    const y = ys[at];
    return x === null || y === null
      ? null
      : [shareAlong(xaxis, x) * width, (1 - shareAlong(yaxis, y)) * height];
  });
  if (pixels.every((pixel) => pixel === null)) return;
  pen.save();
  pen.translate(Math.round(left), 0);
  pen.globalAlpha = trace.opacity ?? 1;
  if (trace.cliponaxis !== false) {
    pen.beginPath();
    // A clip on whole pixels needs no mask.
    pen.rect(0, 0, Math.round(width), height);
    pen.clip();
  }
  sketchLines(pen, trace, pixels);
  if (trace.mode?.includes('markers')) sketchMarkers(pen, trace, pixels);
  if (trace.mode?.includes('text')) sketchPointLabels(pen, trace, pixels, theme.paper);
  pen.restore();
}

/**
 * Draws a figure on a canvas as Plotly would, in a small part of its time. Plotly checks and
 * recomputes every trace and axis on each call, which a drag cannot wait for.
 */
export class Sketch {
  private raster: ImageData | null = null;
  private readonly rasterCanvas = document.createElement('canvas');

  constructor(private readonly canvas: HTMLCanvasElement) {}

  draw({ figure: { data, layout, backdrop }, theme, width, height }: Picture): void {
    const pen = this.clear(width, height);
    const { l = 0, r = 0, t = 0, b = 0 } = layout.margin ?? {};
    const [across, down] = [Math.max(1, width - l - r), Math.max(1, height - t - b)];
    const areas = areasOf(layout, across, down);
    pen.translate(l, t);
    if (backdrop) pen.drawImage(this.paintRaster(backdrop.field, theme, across, down), 0, 0);
    if (listsTicks(layout)) for (const area of areas) sketchTicks(pen, area, theme);
    for (const trace of data as Trace[])
      sketchTrace(pen, trace, areas[trace.xaxis === 'x2' ? 1 : 0], theme);
  }

  private clear(width: number, height: number): CanvasRenderingContext2D {
    const { canvas } = this;
    const [columns, rows] = [width, height].map((size) => Math.round(size * devicePixelRatio));
    if (canvas.width !== columns || canvas.height !== rows)
      Object.assign(canvas, { width: columns, height: rows });
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    const pen = canvas.getContext('2d')!;
    pen.resetTransform();
    pen.clearRect(0, 0, columns, rows);
    pen.scale(devicePixelRatio, devicePixelRatio);
    return pen;
  }

  private paintRaster(
    field: Field,
    theme: Theme,
    width: number,
    height: number,
  ): HTMLCanvasElement {
    if (this.raster?.width !== width || this.raster.height !== height) {
      this.raster = new ImageData(width, height);
      Object.assign(this.rasterCanvas, { width, height });
    }
    paintField(field, theme, new Uint32Array(this.raster.data.buffer), width);
    this.rasterCanvas.getContext('2d')!.putImageData(this.raster, 0, 0);
    return this.rasterCanvas;
  }
}

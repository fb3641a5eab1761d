import type { PlotlyHTMLElement } from 'plotly.js';
import type { Box } from '../../engine/sampling/box.ts';
import type { Figure } from '../../figures/figure.ts';
import type { Theme } from '../../figures/theme.ts';
import { cancelDraw, requestDraw } from './drawQueue.ts';
import { isSolid, loadPlotly } from './loadPlotly.ts';
import { Painter } from './painter.ts';

export interface PickedPoint {
  x: number;
  y: number;
  curve: number;
  /** The index in its trace; [row, column] in a heat map. */
  point: number | number[];
  customdata?: unknown;
}

export interface PlotEvents {
  onPick?(point: PickedPoint): void;
  onZoom?(box: Box): void;
  onResize?(width: number, height: number): void;
  onError: (error: unknown) => void;
}

export interface PlotView {
  show(figure: Figure, theme: Theme): void;
  close(): void;
}

/** A backdrop that has not changed for this long is redrawn as contours. */
const REST_MS = 250;

/** Decides when a plot is drawn: only while it can be seen, in its turn, and sharply at rest. */
export function createPlotView(
  host: HTMLElement,
  canvas: HTMLCanvasElement,
  events: () => PlotEvents,
  isHeld: () => boolean,
): PlotView {
  const plot = host as PlotlyHTMLElement;
  let latest: { figure: Figure; theme: Theme } | null = null;
  let painter: Painter | null = null;
  let size = { width: 0, height: 0 };
  let restTimer: ReturnType<typeof setTimeout> | undefined;
  const is = {
    open: true,
    inSight: true,
    stale: false,
    sharp: true,
    panning: false,
    listening: false,
  };

  function draw(): void {
    if (!latest || !painter || size.width === 0 || size.height === 0) return;
    if (is.listening && !is.inSight) return;
    const { sharp } = is;
    is.stale = is.sharp = false;
    clearTimeout(restTimer);
    if (latest.figure.backdrop && !sharp) restTimer = setTimeout(sharpen, REST_MS);
    try {
      painter.paint({ ...latest, ...size }, sharp).catch(events().onError);
      if (!is.listening) listen();
    } catch (error) {
      events().onError(error);
    }
  }

  function redraw(): void {
    is.stale = true;
    requestDraw(draw);
  }

  function sharpen(): void {
    if (is.panning || isHeld()) return void (restTimer = setTimeout(sharpen, REST_MS / 2));
    is.sharp = true;
    redraw();
  }

  function listen(): void {
    is.listening = true;
    plot.on('plotly_click', ({ points: [point] }) => {
      const [x, y] = [Number(point.x), Number(point.y)];
      const { curveNumber: curve, pointNumber, customdata } = point;
      events().onPick?.({ x, y, curve, point: pointNumber, customdata });
    });
    plot.on('plotly_relayouting', () => (is.panning = true));
    plot.on('plotly_relayout', (change) => {
      is.panning = false;
      if (!Object.keys(change).some((key) => key.includes('axis.range'))) return;
      painter?.forgetLayout();
      // Plotly slides its own contours under the hand; a raster would stay behind.
      is.sharp = true;
      const [x, y] = [plot.layout.xaxis?.range, plot.layout.yaxis?.range];
      events().onZoom?.(structuredClone({ x, y }) as Box);
    });
  }

  const resizing = new ResizeObserver(([{ contentRect }]) => {
    const [width, height] = [Math.floor(contentRect.width), Math.floor(contentRect.height)];
    if (width === 0 || (width === size.width && height === size.height)) return;
    size = { width, height };
    events().onResize?.(width, height);
    redraw();
  });
  const sighting = new IntersectionObserver((entries) => {
    is.inSight = entries[entries.length - 1].isIntersecting;
    if (is.inSight && is.stale) redraw();
  });
  resizing.observe(host);
  sighting.observe(host);

  async function load(solid: boolean): Promise<void> {
    const plotly = await loadPlotly(solid);
    if (!is.open) return;
    painter = new Painter(plotly, host, canvas);
    redraw();
  }

  return {
    show(figure, theme) {
      if (!latest) load(isSolid(figure)).catch(events().onError);
      latest = { figure, theme };
      redraw();
    },
    close() {
      is.open = false;
      clearTimeout(restTimer);
      cancelDraw(draw);
      resizing.disconnect();
      sighting.disconnect();
      painter?.clear();
    },
  };
}

import type { PlotlyHTMLElement } from 'plotly.js';
import type { Box } from '../../engine/sampling/box.ts';
import type { Figure } from '../../figures/figure.ts';
import type { Theme } from '../../figures/theme.ts';
import { cancelDraw, requestDraw } from './drawQueue.ts';
import { announceFirstPlot } from './firstPlot.ts';
import { isSolid, loadPlotly } from './loadPlotly.ts';
import { Painter } from './painter.ts';

export interface PickedPoint {
  x: number;

  /** The index in its trace; [row, column] in a heat map. */
  point: number | number[];
  customdata?: unknown;
}

export interface PlotEvents {
  onPick?(point: PickedPoint): void;
  onZoom?(box: Box): void;
  onResize?(width: number, height: number): void;
  /** False while the figure was made for another shape of plot; its first drawing then waits. */
  fits?(): boolean;
  onError: (error: unknown) => void;
}

export interface PlotView {
  show(figure: Figure, theme: Theme): void;
  close(): void;
}

/** A sketch that has not changed for this long is drawn whole; later while a slider is held. */
const REST_MS = 200;
const HELD_REST_MS = 600;

const movesAxes = (change: object): boolean =>
  Object.keys(change).some((key) => key.includes('axis.range'));

/** Decides when a plot is drawn: only while it can be seen, in its turn, and whole at rest. */
export function createPlotView(
  host: HTMLElement,
  canvas: HTMLCanvasElement,
  events: () => PlotEvents,
  isHeld: () => boolean,
): PlotView {
  const plot = host as PlotlyHTMLElement;
  let latest: { figure: Figure; theme: Theme } | null = null;
  let restOf: unknown = null;
  let painter: Painter | null = null;
  let size = { width: 0, height: 0 };
  let restTimer: ReturnType<typeof setTimeout> | undefined;
  const is = {
    open: true,
    inSight: true,
    stale: false,
    inUse: false,
    panning: false,
    drawn: false,
  };

  function draw(): void {
    if (!latest || !painter || size.width === 0 || size.height === 0) return;
    if (is.panning || (is.drawn ? !is.inSight : events().fits?.() === false)) return;
    // A change that arrives while the rest is waiting its turn calls it off.
    const asSketch = latest.figure.canSketch && is.drawn && !is.inUse && latest !== restOf;
    is.stale = is.inUse = false;
    clearTimeout(restTimer);
    if (asSketch) restTimer = setTimeout(rest, isHeld() ? HELD_REST_MS : REST_MS);
    try {
      painter[asSketch ? 'paintSketch' : 'paintWhole']({ ...latest, ...size }).catch(
        events().onError,
      );
      if (!is.drawn) listen();
      is.drawn = true;
      announceFirstPlot();
    } catch (error) {
      events().onError(error);
    }
  }

  function redraw(): void {
    is.stale = true;
    requestDraw(draw);
  }

  function rest(): void {
    restOf = latest;
    redraw();
  }

  /** Hovering and panning are Plotly's, so it needs the current data before either begins. */
  function beforeUse(): void {
    if (canvas.hidden || isHeld()) return;
    is.inUse = true;
    draw();
  }

  function listen(): void {
    for (const name of ['pointermove', 'pointerdown', 'wheel']) {
      host.addEventListener(name, beforeUse, { capture: true, passive: true });
    }
    plot.on('plotly_click', ({ points: [point] }) => {
      const { x, pointNumber, customdata } = point;
      events().onPick?.({ x: Number(x), point: pointNumber, customdata });
    });
    plot.on('plotly_relayouting', (change) => (is.panning = movesAxes(change)));
    plot.on('plotly_relayout', (change) => {
      is.panning = false;
      if (!movesAxes(change)) return;
      painter?.forgetLayout();
      // Plotly slides its own traces under the hand; a sketch would stay behind.
      is.inUse = true;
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

import type { Config, Data, Layout, PlotlyHTMLElement } from 'plotly.js';
import { contourTrace } from '../../figures/backdrop.ts';
import { scatter } from '../../figures/figure.ts';
import type { Plotly } from './loadPlotly.ts';
import { listsTicks } from './sketch/axes.ts';
import { type Picture, Sketch } from './sketch/sketch.ts';

const CONFIG = {
  displayModeBar: false,
  showSendToCloud: false,
  showTips: false,
  doubleClick: false,
  showAxisDragHandles: false,
} satisfies Partial<Config>;

const TICK_KEYS = new Set(['range', 'tickvals', 'ticktext']);

/** The part of a layout that a sketch leaves to Plotly: titles and frames, and any automatic ticks. */
function plotlysPartOf(layout: Partial<Layout>): string {
  const hasOwnTicks = listsTicks(layout);
  return JSON.stringify(layout, (key, value: unknown) =>
    hasOwnTicks && TICK_KEYS.has(key) ? undefined : value,
  );
}

/** Puts pictures into one element: whole by Plotly, or as a sketch inside Plotly's axes. */
export class Painter {
  private readonly sketch: Sketch;
  private drawnLayout = '';

  constructor(
    private readonly plotly: Plotly,
    private readonly host: HTMLElement,
    private readonly canvas: HTMLCanvasElement,
  ) {
    this.sketch = new Sketch(canvas);
  }

  paintWhole({ figure, theme, width, height }: Picture): Promise<unknown> {
    const contours = figure.backdrop ? [contourTrace(figure.backdrop, theme)] : [];
    this.showSketch(null);
    return this.react([...structuredClone(figure.data), ...contours], {
      ...figure.layout,
      width,
      height,
    });
  }

  async paintSketch(picture: Picture): Promise<void> {
    const layout = { ...picture.figure.layout, width: picture.width, height: picture.height };
    this.sketch.draw(picture);
    this.showSketch(listsTicks(layout) ? 'ticks' : 'traces');
    if (plotlysPartOf(layout) === this.drawnLayout) return;
    // A blank trace keeps each pair of axes in being.
    const pairs = 'xaxis2' in layout ? [{}, { xaxis: 'x2', yaxis: 'y2' }] : [{}];
    await this.react(
      pairs.map((pair) => scatter([], [], pair)),
      layout,
    );
  }

  /** The user has moved the axes, so they no longer match the layout that was drawn. */
  forgetLayout(): void {
    this.drawnLayout = '';
  }

  clear(): void {
    // Plotly leaves its WebGL contexts to the garbage collector, and browsers allow only a few.
    const canvases = this.host.querySelectorAll<HTMLCanvasElement>('.gl-container canvas');
    this.plotly.purge(this.host as PlotlyHTMLElement);
    for (const canvas of canvases) {
      canvas.getContext('webgl')?.getExtension('WEBGL_lose_context')?.loseContext();
    }
  }

  /** The style sheet hides whatever of Plotly's the sketch stands in for. */
  private showSketch(extent: 'traces' | 'ticks' | null): void {
    if (this.host.getAttribute('data-sketched') === extent) return;
    this.canvas.hidden = extent === null;
    if (extent) this.host.setAttribute('data-sketched', extent);
    else this.host.removeAttribute('data-sketched');
  }

  /** Plotly writes into what it is given, so `data` must be a copy. */
  private react(data: Data[], layout: Partial<Layout>): Promise<unknown> {
    this.drawnLayout = plotlysPartOf(layout);
    const config = { ...CONFIG, scrollZoom: Boolean(layout.dragmode) };
    return this.plotly.react(this.host, data, structuredClone(layout), config);
  }
}

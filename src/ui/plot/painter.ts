import type { Config, Data, Layout, PlotlyHTMLElement } from 'plotly.js';
import { contourTrace } from '../../figures/backdrop.ts';
import { scatter } from '../../figures/figure.ts';
import type { Plotly } from './loadPlotly.ts';
import { type Picture, Sketch } from './sketch/sketch.ts';

const CONFIG = {
  displayModeBar: false,
  showSendToCloud: false,
  showTips: false,
  doubleClick: false,
  showAxisDragHandles: false,
} satisfies Partial<Config>;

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
    this.showSketch(false);
    return this.react([...structuredClone(figure.data), ...contours], {
      ...figure.layout,
      width,
      height,
    });
  }

  async paintSketch(picture: Picture): Promise<void> {
    const layout = { ...picture.figure.layout, width: picture.width, height: picture.height };
    this.sketch.draw(picture);
    this.showSketch(true);
    if (JSON.stringify(layout) === this.drawnLayout) return;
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

  private showSketch(isShown: boolean): void {
    if (this.canvas.hidden !== isShown) return;
    this.canvas.hidden = !isShown;
    this.host.toggleAttribute('data-sketched', isShown);
  }

  /** Plotly writes into what it is given, so `data` must be a copy. */
  private react(data: Data[], layout: Partial<Layout>): Promise<unknown> {
    this.drawnLayout = JSON.stringify(layout);
    const config = { ...CONFIG, scrollZoom: Boolean(layout.dragmode) };
    return this.plotly.react(this.host, data, structuredClone(layout), config);
  }
}

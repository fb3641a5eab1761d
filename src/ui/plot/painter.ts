import type { Config, Data, Layout, PlotlyHTMLElement } from 'plotly.js';
import { contourTrace } from '../../figures/backdrop.ts';
import type { Figure } from '../../figures/figure.ts';
import { paintField } from '../../figures/raster.ts';
import type { Theme } from '../../figures/theme.ts';
import type { Plotly } from './loadPlotly.ts';

export interface Picture {
  figure: Figure;
  theme: Theme;
  width: number;
  height: number;
}

const CONFIG = {
  displayModeBar: false,
  showSendToCloud: false,
  showTips: false,
  doubleClick: false,
  showAxisDragHandles: false,
} satisfies Partial<Config>;

const AT_ONCE = {
  mode: 'immediate',
  transition: { duration: 0 },
  frame: { duration: 0, redraw: false },
} as const;

/** All of a scatter figure but its values. While this holds, the traces can simply be moved. */
function structureOf(data: Data[], layout: Partial<Layout>): string | null {
  if (data.some(({ type }) => type !== 'scatter')) return null;
  const traces = data.map((trace) => [Object.keys(trace), 'mode' in trace && trace.mode]);
  return JSON.stringify([layout, traces]);
}

/** Puts pictures into one Plotly element, by the cheapest call that draws them in full. */
export class Painter {
  private structure: string | null = null;
  private drawnTraces: string[] = [];
  private raster: ImageData | null = null;

  constructor(
    private readonly plotly: Plotly,
    private readonly host: HTMLElement,
    private readonly canvas: HTMLCanvasElement,
  ) {}

  /** A backdrop is drawn as Plotly's contours when `sharp`, and as a quick raster otherwise. */
  paint({ figure, theme, width, height }: Picture, sharp: boolean): Promise<unknown> {
    const { backdrop } = figure;
    const layout = { ...figure.layout, width, height };
    this.canvas.hidden = !backdrop || sharp;
    if (backdrop && !sharp) this.paintRaster({ figure, theme, width, height });
    const contours = backdrop && sharp ? [contourTrace(backdrop, theme)] : [];
    const structure = structureOf([...figure.data, ...contours], layout);
    const canMove = structure !== null && structure === this.structure;
    const before = this.drawnTraces;
    this.structure = structure;
    this.drawnTraces = structure === null ? [] : figure.data.map((trace) => JSON.stringify(trace));
    if (canMove) return this.move(figure.data, before);
    // Plotly writes into what it is given.
    const data = [...structuredClone(figure.data), ...contours];
    const scrollZoom = Boolean(layout.dragmode);
    return this.plotly.react(this.host, data, structuredClone(layout), { ...CONFIG, scrollZoom });
  }

  /** The user has moved the axes, so they no longer match the layout that was drawn. */
  forgetLayout(): void {
    this.structure = null;
  }

  clear(): void {
    // Plotly leaves its WebGL contexts to the garbage collector, and browsers allow only a few.
    const canvases = this.host.querySelectorAll<HTMLCanvasElement>('.gl-container canvas');
    this.plotly.purge(this.host as PlotlyHTMLElement);
    for (const canvas of canvases) {
      canvas.getContext('webgl')?.getExtension('WEBGL_lose_context')?.loseContext();
    }
  }

  private async move(data: Data[], before: string[]): Promise<void> {
    const traces = [...data.keys()].filter((at) => this.drawnTraces[at] !== before[at]);
    if (traces.length === 0) return;
    const frame = { traces, data: traces.map((at) => structuredClone(data[at])) };
    // Plotly rejects a move that the next one overtakes, which is no failure.
    await this.plotly.animate(this.host, frame, AT_ONCE).catch(() => {});
  }

  private paintRaster({ figure, theme, width, height }: Picture): void {
    const { l = 0, r = 0, t = 0, b = 0 } = figure.layout.margin ?? {};
    const [across, down] = [Math.max(1, width - l - r), Math.max(1, height - t - b)];
    if (this.raster?.width !== across || this.raster.height !== down) {
      this.raster = new ImageData(across, down);
      Object.assign(this.canvas, { width: across, height: down });
    }
    Object.assign(this.canvas.style, { left: `${l}px`, top: `${t}px` });
    paintField(figure.backdrop!.field, theme, new Uint32Array(this.raster.data.buffer), across);
    this.canvas.getContext('2d')?.putImageData(this.raster, 0, 0);
  }
}

import type { PlotlyHTMLElement } from 'plotly.js';
import { margins } from '../../figures/figure.ts';
import { printable } from '../../figures/printable.ts';
import { LIGHT } from '../../figures/theme.ts';
import { isSolid, loadPlotly } from '../plot/loadPlotly.ts';
import { download } from './download.ts';
import type { PlotExport } from './registry.ts';

/** Files are for paper and slides, so they are light whatever the page's theme. */
const THEME = { ...LIGHT, scale: 1.15 };
const AREA_WIDTH = 680;
const COLOUR_BAR_WIDTH = 90;
const PNG_SCALE = 3;

export async function exportPlot(
  { id, title, caption, build, host }: PlotExport,
  format: 'svg' | 'png',
): Promise<void> {
  const figure = build(THEME);
  const { data, layout } = structuredClone(
    printable(figure, caption ? `${title}<br><sub>${caption}</sub>` : title, THEME),
  );
  const onPage = (host.current as PlotlyHTMLElement | null)?.layout;
  if (layout.scene && onPage?.scene?.camera)
    layout.scene.camera = structuredClone(onPage.scene.camera);

  // The area between the axes keeps its shape, so that circles stay round.
  const inner = (size: number, from = 0, to = 0): number => size - from - to;
  const { l, r, t, b } = onPage?.margin ?? margins(THEME);
  const shape = inner(onPage?.height ?? 400, t, b) / inner(onPage?.width ?? 600, l, r);
  const margin = { l: 0, r: 0, t: 0, b: 0, ...layout.margin };
  if (figure.backdrop) layout.margin = { ...margin, r: (margin.r += COLOUR_BAR_WIDTH) };
  const width = AREA_WIDTH + margin.l + margin.r;
  const height =
    Math.round(AREA_WIDTH * (figure.backdrop ? shape : Math.max(shape, 0.5))) + margin.t + margin.b;

  const plotly = await loadPlotly(isSolid(figure));
  const scale = format === 'png' ? PNG_SCALE : 1;
  download(
    `${id}.${format}`,
    await plotly.toImage({ data, layout }, { format, width, height, scale }),
  );
}

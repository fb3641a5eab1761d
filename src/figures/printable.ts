import type { Data } from 'plotly.js';
import { contourTrace } from './backdrop.ts';
import type { Figure } from './figure.ts';
import type { Theme } from './theme.ts';

/**
 * A figure that stands alone. On the page the title, legend and colour bar are HTML, which is
 * cheaper to update; in a file Plotly has to draw them.
 */
export function printable(
  figure: Figure,
  title: string,
  theme: Theme,
): Pick<Figure, 'data' | 'layout'> {
  const { backdrop, data, layout } = figure;
  const margin = layout.margin ?? {};
  return {
    data: backdrop
      ? [{ ...contourTrace(backdrop, theme), showscale: true } as Data, ...data]
      : data,
    layout: {
      ...layout,
      paper_bgcolor: theme.paper,
      plot_bgcolor: theme.paper,
      title: {
        text: title,
        x: 0.01,
        xanchor: 'left',
        y: 1,
        yanchor: 'top',
        pad: { t: 30 },
        font: { size: 16 * theme.scale },
      },
      showlegend: true,
      legend: {
        orientation: 'h',
        traceorder: 'normal',
        x: 0,
        y: 1.01,
        yanchor: 'bottom',
        ...layout.legend,
      },
      margin: {
        ...margin,
        t: 122,
        l: (margin.l ?? 0) + 14,
        r: (margin.r ?? 0) + 14,
        b: (margin.b ?? 0) + 14,
      },
    },
  };
}

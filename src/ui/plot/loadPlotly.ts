import type * as PlotlyModule from 'plotly.js';
import type { Figure } from '../../figures/figure.ts';

export type Plotly = typeof PlotlyModule;

export const isSolid = ({ layout }: Pick<Figure, 'layout'>): boolean => 'scene' in layout;

/** Plotly arrives after the controls are painted, and its 3-D traces only when they are needed. */
export async function loadPlotly(solid = false): Promise<Plotly> {
  return (await (solid ? import('./plotlySolid.ts') : import('./plotlyFlat.ts'))).default;
}

import { margins } from '../../figures/figure.ts';
import { useScreen } from '../../state/screen.ts';
import { useTheme } from '../shell/useTheme.ts';
import type { PlotEvents } from './plotView.ts';

/** Tells the worker a plot's shape, so that both axes get the same unit. */
export function useAspectReport(sampledFor: number): Pick<PlotEvents, 'onResize' | 'fits'> {
  const { l, r, t, b } = margins(useTheme());
  return {
    onResize(width, height) {
      const aspect = Math.min(5, Math.max(0.2, (width - l - r) / Math.max(1, height - t - b)));
      useScreen.setState({ aspect: Math.round(aspect * 100) / 100 });
    },
    fits: () => useScreen.getState().aspect === sampledFor,
  };
}

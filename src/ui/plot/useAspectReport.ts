import { margins } from '../../figures/figure.ts';
import { useScreen } from '../../state/screen.ts';
import { useTheme } from '../shell/useTheme.ts';

/** An onResize that tells the worker a plot's shape, so that both axes get the same unit. */
export function useAspectReport(): (width: number, height: number) => void {
  const { l, r, t, b } = margins(useTheme());
  return (width, height) => {
    const aspect = Math.min(5, Math.max(0.2, (width - l - r) / Math.max(1, height - t - b)));
    useScreen.setState({ aspect: Math.round(aspect * 100) / 100 });
  };
}

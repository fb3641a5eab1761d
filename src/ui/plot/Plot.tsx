import { type ReactNode, type RefObject, useLayoutEffect, useRef } from 'react';
import { useErrorBoundary } from 'react-error-boundary';
import type { Figure } from '../../figures/figure.ts';
import type { Theme } from '../../figures/theme.ts';
import { useScreen } from '../../state/screen.ts';
import { createPlotView, type PlotEvents, type PlotView } from './plotView.ts';

interface PlotProps extends Omit<PlotEvents, 'onError'> {
  figure: Figure;
  theme: Theme;
  host: RefObject<HTMLDivElement | null>;
  /** Laid over the area between the axes. */
  children?: ReactNode;
}

const isHeld = (): boolean => useScreen.getState().dragging;

export function Plot({ figure, theme, host, children, ...handlers }: PlotProps): ReactNode {
  const { showBoundary } = useErrorBoundary();
  const canvas = useRef<HTMLCanvasElement>(null);
  const view = useRef<PlotView>(null);
  const events = useRef<PlotEvents>({ onError: showBoundary });

  useLayoutEffect(() => {
    events.current = { ...handlers, onError: showBoundary };
  });
  useLayoutEffect(() => {
    const opened = createPlotView(host.current!, canvas.current!, () => events.current, isHeld);
    view.current = opened;
    return () => opened.close();
  }, [host]);
  useLayoutEffect(() => view.current?.show(figure, theme), [figure, theme]);

  const { l, r, t, b } = figure.layout.margin ?? {};
  return (
    <div className="plot">
      <div ref={host} className="plot-host" role="img" aria-label={figure.summary} />
      <canvas ref={canvas} className="plot-sketch" hidden />
      {children && (
        <div className="plot-overlay" style={{ left: l, right: r, top: t, bottom: b }}>
          {children}
        </div>
      )}
    </div>
  );
}

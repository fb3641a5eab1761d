import { Maximize2, Minimize2 } from 'lucide-react';
import { type ReactNode, useEffect, useMemo, useRef } from 'react';
import { createPortal } from 'react-dom';
import type { Figure } from '../../figures/figure.ts';
import { plainLabel } from '../../figures/labels.ts';
import type { Theme } from '../../figures/theme.ts';
import { useScreen } from '../../state/screen.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { usePlotExport } from '../export/registry.ts';
import { Guard } from '../shell/Guard.tsx';
import { useTheme } from '../shell/useTheme.ts';
import { RichText } from '../text/RichText.tsx';
import { ColourBar } from './ColourBar.tsx';
import { Legend } from './Legend.tsx';
import { isSolid } from './loadPlotly.ts';
import { Plot } from './Plot.tsx';
import type { PlotEvents } from './plotView.ts';
import './plot.css';

/** The element in the stage that an enlarged panel moves into. */
export const SPOTLIGHT_ID = 'spotlight';

export interface PlotPanelProps extends Omit<PlotEvents, 'onError'> {
  /** Names the panel's class, `plot-<id>`, and its exported files. */
  id: string;
  /** A plot label: text with <i>, <sub> and <sup>. */
  title: string;
  /** Printed under the title in exported files. */
  caption?: string;
  /** Memoise it: the plot is drawn again whenever it changes. */
  build: (theme: Theme) => Figure;
  tools?: ReactNode;
  note?: ReactNode;
  /** Laid over the area between the axes. */
  children?: ReactNode;
}

function Picture({
  id,
  title,
  caption,
  build,
  ...rest
}: Omit<PlotPanelProps, 'tools' | 'note'>): ReactNode {
  const theme = useTheme();
  const figure = useMemo(() => build(theme), [build, theme]);
  const host = useRef<HTMLDivElement>(null);
  usePlotExport({ id, title, caption, build, host });
  return (
    <>
      <Legend figure={figure} />
      <div className="plot-row">
        <Plot key={String(isSolid(figure))} figure={figure} theme={theme} host={host} {...rest} />
        <ColourBar figure={figure} theme={theme} />
      </div>
    </>
  );
}

/** A plot with its title, legend and tools. It can be enlarged and exported, and fails alone. */
export function PlotPanel({ tools, note, ...picture }: PlotPanelProps): ReactNode {
  const { id, title, build } = picture;
  const isEnlarged = useScreen((screen) => screen.enlarged === id);
  const toggle = useRef<HTMLButtonElement>(null);
  const wasEnlarged = useRef(isEnlarged);

  useEffect(() => {
    // The panel has moved, and its old button has gone with the focus.
    if (wasEnlarged.current !== isEnlarged) toggle.current?.focus({ preventScroll: true });
    wasEnlarged.current = isEnlarged;
  }, [isEnlarged]);
  useEffect(
    () => () => useScreen.setState(({ enlarged }) => (enlarged === id ? { enlarged: null } : {})),
    [id],
  );

  const panel = (
    <section className={`panel plot-panel plot-${id}`} aria-label={plainLabel(title)}>
      <div className="panel-head">
        <h2>
          <RichText label={title} />
        </h2>
        <div className="panel-tools">{tools}</div>
        <IconButton
          ref={toggle}
          icon={isEnlarged ? Minimize2 : Maximize2}
          label={isEnlarged ? 'Show all plots' : `Enlarge: ${plainLabel(title)}`}
          onClick={() => useScreen.setState({ enlarged: isEnlarged ? null : id })}
        />
      </div>
      <Guard what="This plot" resetKey={build}>
        <Picture {...picture} />
      </Guard>
      {note && <div className="panel-note">{note}</div>}
    </section>
  );
  const spotlight = isEnlarged && document.getElementById(SPOTLIGHT_ID);
  return spotlight ? createPortal(panel, spotlight) : panel;
}

import type { ReactNode } from 'react';
import { bandColours, cssColour, levelTicks } from '../../figures/backdrop.ts';
import type { Figure } from '../../figures/figure.ts';
import type { Theme } from '../../figures/theme.ts';
import { RichText } from '../text/RichText.tsx';

const MOST_TICKS = 6;

/** The true values of a backdrop's levels, which are evenly spaced in colour but not in value. */
export function ColourBar({ figure, theme }: { figure: Figure; theme: Theme }): ReactNode {
  if (!figure.backdrop) return null;
  const { field, label } = figure.backdrop;
  const colours = bandColours(field, theme);
  const share = (level: number): string => `${(100 * level) / colours.length}%`;
  const stops = colours.map((rgb, band) => `${cssColour(rgb)} ${share(band)} ${share(band + 1)}`);
  return (
    <div className="colour-bar" aria-hidden style={{ marginBottom: figure.layout.margin?.b }}>
      <span>
        <RichText label={label} />
      </span>
      <div style={{ background: `linear-gradient(to top, ${stops.join(', ')})` }}>
        {levelTicks(field, MOST_TICKS).map(({ level, text }) => (
          <span key={level} style={{ bottom: share(level) }}>
            {text}
          </span>
        ))}
      </div>
    </div>
  );
}

import type { ReactNode } from 'react';
import { bandColours, cssColour, levelTicks } from '../../figures/backdrop.ts';
import type { Figure } from '../../figures/figure.ts';
import type { Theme } from '../../figures/theme.ts';
import { RichText } from '../text/RichText.tsx';

const MOST_TICKS = 6;
const USUAL_LENGTH = 6;

/** The true values of a backdrop's levels, which are evenly spaced in colour but not in value. */
export function ColourBar({ figure, theme }: { figure: Figure; theme: Theme }): ReactNode {
  if (!figure.backdrop) return null;
  const { field, label } = figure.backdrop;
  const colours = bandColours(field, theme);
  const share = (level: number): string => `${(100 * level) / colours.length}%`;
  const stops = colours.map((rgb, band) => `${cssColour(rgb)} ${share(band)} ${share(band + 1)}`);
  const ticks = levelTicks(field, MOST_TICKS);
  // A deep zoom needs many digits. A power of ten can go on a second line; digits never do.
  const longest = Math.max(...ticks.map(({ text }) => text.split('×')[0].length));
  const minWidth = longest > USUAL_LENGTH ? `${longest + 3}ch` : undefined;
  return (
    <div
      className="colour-bar"
      aria-hidden
      style={{ marginBottom: figure.layout.margin?.b, minWidth }}
    >
      <span>
        <RichText label={label} />
      </span>
      <div style={{ background: `linear-gradient(to top, ${stops.join(', ')})` }}>
        {ticks.map(({ level, text }) => (
          <span key={level} style={{ bottom: share(level) }}>
            {text.replace('×', '\u200b×')}
          </span>
        ))}
      </div>
    </div>
  );
}

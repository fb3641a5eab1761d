import type { ReactNode } from 'react';
import type { Figure, Trace } from '../../figures/figure.ts';
import { RichText } from '../text/RichText.tsx';

const DASHES: Record<string, string> = {
  dash: '6 3',
  dot: '2 3',
  dashdot: '6 2 2 2',
  longdash: '10 3',
};

const SHAPES: Record<string, string> = {
  circle: 'M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0',
  square: 'M-4-4h8v8h-8z',
  diamond: 'M0-5.5 5.5 0 0 5.5-5.5 0z',
  'triangle-up': 'M0-5 5 4H-5z',
  'triangle-down': 'M0 5 5-4H-5z',
  star: 'M0-6.5 1.6-2h4.7L2.5.8 3.9 5.4 0 2.6-3.9 5.4-2.5.8-6.3-2h4.7z',
  cross: 'M-1.7-5h3.4v3.3H5v3.4H1.7V5h-3.4V1.7H-5v-3.4h3.3z',
  x: 'M-2.4-4.8 0-2.4l2.4-2.4 2.4 2.4L2.4 0l2.4 2.4-2.4 2.4L0 2.4l-2.4 2.4-2.4-2.4L-2.4 0l-2.4-2.4z',
};

const asText = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

function Swatch({ trace }: { trace: Trace }): ReactNode {
  const { mode = 'lines', line, marker, fillcolor, opacity } = trace;
  const symbol = asText(marker?.symbol) ?? 'circle';
  const isOpen = symbol.endsWith('-open');
  const colour = asText(marker?.color);
  return (
    <svg viewBox="-12 -7 24 14" aria-hidden opacity={opacity}>
      {fillcolor && <path d="M-9-6h18v12h-18z" fill={asText(fillcolor)} className="swatch-area" />}
      {!fillcolor && mode.includes('lines') && (
        <path
          d="M-12 0h24"
          stroke={asText(line?.color)}
          strokeWidth={Math.min(line?.width ?? 2, 3.5)}
          strokeDasharray={DASHES[String(line?.dash)]}
        />
      )}
      {mode.includes('markers') && (
        <path
          d={SHAPES[symbol.replace('-open', '')] ?? SHAPES.circle}
          transform={Number(marker?.size) < 7.5 ? 'scale(0.6)' : undefined}
          fill={isOpen ? 'none' : colour}
          stroke={isOpen ? colour : asText(marker?.line?.color)}
        />
      )}
    </svg>
  );
}

/** The named traces of a figure. Plotly's own legend would be laid out again on every move. */
export function Legend({ figure }: { figure: Figure }): ReactNode {
  const named = (figure.data as Trace[]).filter(({ name, showlegend }) => name && showlegend);
  return (
    <div className="legend">
      {named.map((trace, place) => (
        <span key={place}>
          <Swatch trace={trace} />
          <span>
            <RichText label={trace.name!} />
          </span>
        </span>
      ))}
    </div>
  );
}

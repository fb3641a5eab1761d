import { type ReactNode, useState } from 'react';
import { encode } from 'uqr';

/** What the largest QR code holds. */
const MOST_BYTES = 2953;

export function QrCode({ text }: { text: string }): ReactNode {
  const [isLarge, setIsLarge] = useState(false);
  if (new TextEncoder().encode(text).length > MOST_BYTES) {
    return (
      <p className="placeholder muted">
        This link is too long for a QR code. Send the link or the file.
      </p>
    );
  }
  const { data, size } = encode(text, { ecc: 'L', border: 4 });
  const modules = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <button
      type="button"
      className="qr-code"
      aria-pressed={isLarge}
      onClick={() => setIsLarge(!isLarge)}
    >
      <svg
        viewBox={`0 0 ${size} ${size}`}
        shapeRendering="crispEdges"
        role="img"
        aria-label="QR code of the link"
      >
        <path d={modules.join('')} />
      </svg>
      {isLarge ? 'Make it small again' : 'Fill the screen'}
    </button>
  );
}

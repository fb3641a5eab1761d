import type { Field } from '../engine/sampling/field.ts';
import { bandColours } from './backdrop.ts';
import type { Theme } from './theme.ts';

/** How much of the line's colour a pixel on a contour takes; it matches a thin SVG stroke. */
const LINE_STRENGTH = 0.5;

function pack(rgb: number[]): number {
  return new Uint32Array(Uint8ClampedArray.from([...rgb, 255]).buffer)[0];
}

/**
 * Paints a field into RGBA pixels with the levels and colours of its contours. It stands in for
 * them while the field changes, at a small part of their cost.
 */
export function paintField(field: Field, theme: Theme, pixels: Uint32Array, width: number): void {
  const height = pixels.length / width;
  const { heights } = field;
  const columns = field.xs.length;
  const rows = field.ys.length;
  const colours = bandColours(field, theme);
  const fills = Uint32Array.from(colours, pack);
  const lines = Uint32Array.from(colours, (rgb) =>
    pack(rgb.map((value, channel) => value + (theme.contourLine[channel] - value) * LINE_STRENGTH)),
  );
  const topBand = colours.length - 1;
  const alongRow = new Float64Array(columns);
  const bandsAbove = new Uint8Array(width);
  const step = (columns - 1) / width;

  for (let y = 0; y < height; y++) {
    const row = (1 - (y + 0.5) / height) * (rows - 1);
    const below = Math.floor(row) * columns;
    const up = row % 1;
    for (let column = 0; column < columns; column++) {
      const value = heights[below + column] * (1 - up) + heights[below + columns + column] * up;
      alongRow[column] = Number.isNaN(value) ? topBand : value;
    }
    let bandBefore = Math.min(alongRow[0] | 0, topBand);
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const position = (x + 0.5) * step;
      const column = position | 0;
      const left = alongRow[column];
      const value = (left + (alongRow[column + 1] - left) * (position - column)) | 0;
      const band = value > topBand ? topBand : value;
      const isEdge = band !== bandBefore || (y > 0 && band !== bandsAbove[x]);
      pixels[at] = isEdge ? lines[band] : fills[band];
      bandsAbove[x] = bandBefore = band;
    }
  }
}

import { plainLabel } from '../../../figures/labels.ts';
import { FONT } from '../../../figures/theme.ts';

export interface TextStyle {
  size: number;
  colour: string;
  weight?: unknown;
  halo?: string;
  /** Which way the text runs from its place: −1 left, 0 centred, 1 right. */
  side: number;
}

const SCRIPT_SIZE = 0.7;
const SCRIPT_DROP: Record<string, number | undefined> = { sub: 0.3, sup: -0.6 };

/** Writes a plot label with its baseline at y. Labels on points and ticks nest no tags. */
export function sketchLabel(
  pen: CanvasRenderingContext2D,
  label: string,
  [x, y]: number[],
  { size, colour, weight = 400, halo, side }: TextStyle,
): void {
  const runs = Array.from(
    label.matchAll(/<(i|sub|sup)>(.*?)<\/\1>|[^<]+/g),
    ([whole, tag, inner]) => {
      const drop = SCRIPT_DROP[tag] ?? 0;
      const runSize = drop === 0 ? size : SCRIPT_SIZE * size;
      const font = `${tag === 'i' ? 'italic' : ''} ${String(weight)} ${runSize}px ${FONT}`;
      const text = plainLabel(inner ?? whole);
      pen.font = font;
      return { text, font, baseline: y + drop * runSize, width: pen.measureText(text).width };
    },
  );
  let left = x + ((side - 1) * runs.reduce((sum, run) => sum + run.width, 0)) / 2;
  Object.assign(pen, {
    fillStyle: colour,
    strokeStyle: halo ?? colour,
    lineWidth: 2.2,
    miterLimit: 2,
  });
  for (const { text, font, baseline, width } of runs) {
    if (runs.length > 1) pen.font = font;
    if (halo) pen.strokeText(text, left, baseline);
    pen.fillText(text, left, baseline);
    left += width;
  }
}

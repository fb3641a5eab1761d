import type { Trace } from '../../../figures/figure.ts';
import { plainLabel } from '../../../figures/labels.ts';
import { FONT } from '../../../figures/theme.ts';
import { outlineOf } from '../symbols.ts';
import type { Pixel } from './lines.ts';

/** Plotly takes most styles either once for a trace or once for each point. */
function styleAt<Value>(style: unknown, at: number, fallback: Value): Value {
  return ((Array.isArray(style) ? style[at] : style) as Value | undefined) ?? fallback;
}

export function sketchMarkers(
  pen: CanvasRenderingContext2D,
  { marker = {} }: Trace,
  pixels: Pixel[],
): void {
  if (marker.opacity === 0) return;
  pixels.forEach((pixel, at) => {
    const radius = styleAt(marker.size, at, 6) / 2;
    if (!pixel || radius === 0) return;
    const symbol = styleAt<string>(marker.symbol, at, 'circle');
    const colour = styleAt(marker.color, at, '');
    const isOpen = symbol.endsWith('-open');
    const from = (symbol === 'arrow' && pixels[at - 1]) || pixel;
    pen.save();
    pen.translate(...pixel);
    pen.rotate(Math.atan2(pixel[1] - from[1], pixel[0] - from[0]));
    pen.scale(radius, radius);
    const outline = new Path2D(outlineOf(symbol));
    pen.fillStyle = colour;
    if (!isOpen) pen.fill(outline);
    const width = styleAt(marker.line?.width, at, 0);
    pen.strokeStyle = isOpen ? colour : styleAt(marker.line?.color, at, colour);
    Object.assign(pen, { lineWidth: width / radius, miterLimit: 4 });
    if (width > 0) pen.stroke(outline);
    pen.restore();
  });
}

const SCRIPT_SIZE = 0.7;
const SCRIPT_DROP: Record<string, number | undefined> = { sub: 0.3, sup: -0.6 };

/** A label as runs of one font. Labels on points nest no tags. */
function runsOf(
  label: string,
  size: number,
  weight: unknown,
): { text: string; font: string; drop: number }[] {
  return Array.from(label.matchAll(/<(i|sub|sup)>(.*?)<\/\1>|[^<]+/g), ([whole, tag, inner]) => {
    const drop = SCRIPT_DROP[tag] ?? 0;
    const runSize = drop === 0 ? size : SCRIPT_SIZE * size;
    const font = `${tag === 'i' ? 'italic' : ''} ${String(weight)} ${runSize}px ${FONT}`;
    return { text: plainLabel(inner ?? whole), font, drop: drop * runSize };
  });
}

export function sketchText(
  pen: CanvasRenderingContext2D,
  trace: Trace,
  pixels: Pixel[],
  halo: string,
): void {
  const { text, textfont, textposition, marker } = trace;
  pixels.forEach((pixel, at) => {
    if (!pixel) return;
    const label = styleAt(text, at, '');
    const size = styleAt(textfont?.size, at, 13);
    const runs = runsOf(label, size, textfont?.weight ?? 400);
    const widths = runs.map(
      (run) => Object.assign(pen, { font: run.font }).measureText(run.text).width,
    );
    const position = styleAt(textposition, at, 'middle center');
    const signOf = (less: string, more: string): number =>
      Number(position.includes(more)) - Number(position.includes(less));
    const [across, down] = [signOf('left', 'right'), signOf('top', 'bottom')];
    // The same clearance and baseline as Plotly's, so that nothing shifts when it takes over.
    const clearance = marker ? styleAt(marker.size, at, 6) / 1.6 + 1 : 0;
    const width = widths.reduce((sum, part) => sum + part, 0);
    let x = pixel[0] + across * clearance + ((across - 1) * width) / 2;
    const y = pixel[1] + 0.75 * size + down * clearance + ((down - 1) * size) / 2;
    Object.assign(pen, {
      fillStyle: styleAt(textfont?.color, at, ''),
      strokeStyle: halo,
      lineWidth: 2.2,
      miterLimit: 2,
    });
    runs.forEach((run, place) => {
      pen.font = run.font;
      pen.strokeText(run.text, x, y + run.drop);
      pen.fillText(run.text, x, y + run.drop);
      x += widths[place];
    });
  });
}

import { type Box, type PlanePoint, span } from '../engine/sampling/box.ts';
import { labelFont, type Trace } from './figure.ts';
import { distanceIn, startTrace, through } from './plane.ts';
import type { Theme } from './theme.ts';

export interface PathPoints {
  start: PlanePoint;
  iterates: PlanePoint[];
  selected: number;
  /** The selected iteration's BFGS path, as far as it has been walked. */
  inner: PlanePoint[];
  isWalking: boolean;
}

/** Iterates nearer than this share of the window would print their numbers over one another. */
const CROWDED = 0.045;
/** Within this share of a side, a label faces inwards so that it is not cut. */
const RIM = 0.14;

/** One label for each huddle of iterates: "2", or "3–5". */
export function numberIterates(
  iterates: PlanePoint[],
  box: Box,
): { at: PlanePoint; text: string }[] {
  const huddles: { at: PlanePoint; numbers: number[] }[] = [];
  iterates.forEach((at, index) => {
    const near = huddles.find((huddle) => distanceIn(box, huddle.at, at) < CROWDED);
    if (near) near.numbers.push(index + 1);
    else huddles.push({ at, numbers: [index + 1] });
  });
  return huddles.map(({ numbers }) => {
    const [first, last] = [numbers[0], numbers[numbers.length - 1]];
    const isUnbroken = last - first === numbers.length - 1;
    const listed = numbers.length > 3 ? `${first}, …, ${last}` : numbers.join(', ');
    return {
      at: iterates[last - 1],
      text: isUnbroken && last > first ? `${first}–${last}` : listed,
    };
  });
}

/** The side of a point that faces away from the lines that meet there. */
function clearSide(at: PlanePoint, path: PlanePoint[], box: Box): string {
  const isApart = (point: PlanePoint): boolean => distanceIn(box, point, at) >= CROWDED;
  const place = path.indexOf(at);
  const neighbours = [path.slice(0, place).findLast(isApart), path.slice(place).find(isApart)];
  let [right, up] = [0, 0.01];
  for (const point of neighbours.filter((neighbour) => neighbour !== undefined)) {
    right += (at[0] - point[0]) / span(box.x) / distanceIn(box, point, at);
    up += (at[1] - point[1]) / span(box.y) / distanceIn(box, point, at);
  }
  // On a straight path the lines cancel, and the label goes above it.
  if (Math.hypot(right, up) < 0.3) return 'top center';
  const share = (at[0] - box.x[0]) / span(box.x);
  if (Math.abs(share - 0.5) > 0.5 - RIM)
    return `${up > 0 ? 'top' : 'bottom'} ${share > 0.5 ? 'left' : 'right'}`;
  const across = Math.abs(right) < 0.4 * Math.abs(up) ? 'center' : right > 0 ? 'right' : 'left';
  return `${up > 0 ? 'top' : 'bottom'} ${across}`;
}

export function pathTraces(path: PathPoints, box: Box, theme: Theme): Trace[] {
  const { start, iterates, selected, inner, isWalking } = path;
  const { scale } = theme;
  const numbers = numberIterates(iterates, box);
  const outlined = { color: theme.paper, width: 1.5 * scale };
  return [
    through(iterates.slice(selected), {
      mode: 'lines+markers',
      line: { color: theme.path, width: 1.2 * scale },
      marker: {
        size: 7 * scale,
        color: theme.paper,
        line: { color: theme.path, width: 1.5 * scale },
      },
    }),
    through([start, ...iterates.slice(0, selected + 1)], {
      name: 'iterates',
      mode: 'lines+markers',
      line: { color: theme.path, width: 2.5 * scale },
      marker: { size: 10 * scale, color: theme.path, line: outlined },
    }),
    through(inner, {
      name: 'BFGS steps',
      mode: 'lines+markers',
      line: { color: theme.ink, width: 1.3 * scale, dash: 'dot' },
      marker: { size: 5 * scale, color: theme.ink },
    }),
    startTrace([start], theme),
    through([iterates[selected]], {
      mode: 'markers',
      marker: { size: 15 * scale, color: theme.path, line: { color: theme.ink, width: 2 * scale } },
    }),
    through(isWalking ? inner.slice(-1) : [], {
      mode: 'markers',
      marker: { symbol: 'diamond', size: 14 * scale, color: theme.ink, line: outlined },
    }),
    through(
      numbers.map(({ at }) => at),
      {
        // The unseen marker holds each number clear of its point.
        mode: 'text+markers',
        marker: { size: 19 * scale, opacity: 0 },
        text: numbers.map(({ text }) => text),
        textposition: numbers.map(({ at }) => clearSide(at, [start, ...iterates], box)) as never,
        textfont: labelFont(theme, theme.path, 15),
      },
    ),
  ];
}

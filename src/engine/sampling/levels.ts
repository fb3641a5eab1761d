const BANDS = 14;
const MOST_SORTED = 2500;
/** Above 1, levels crowd towards the low values, where the minimiser is. */
const CROWDING = 1.7;

/**
 * Strictly rising contour levels from the least value to the greatest, spaced by quantile so that
 * a steep penalty cannot flatten the rest of the picture. Empty when nothing is defined.
 */
export function quantileLevels(values: Float64Array): number[] {
  let least = Infinity;
  let greatest = -Infinity;
  for (let at = 0; at < values.length; at++) {
    if (values[at] < least) least = values[at];
    if (values[at] > greatest) greatest = values[at];
  }
  if (least > greatest) return [];

  // Golden-ratio strides spread the sample without lining up with the grid's columns.
  const sample: number[] = [];
  for (let draw = 0; draw < MOST_SORTED; draw++) {
    const value = values[Math.floor(((draw * 0.618033988749895) % 1) * values.length)];
    if (!Number.isNaN(value)) sample.push(value);
  }
  const sorted = Float64Array.from(sample).sort();
  const levels = [least];
  for (let band = 1; band < BANDS; band++) {
    const level = sorted[Math.floor((band / BANDS) ** CROWDING * sorted.length)];
    if (level > levels[levels.length - 1] && level < greatest) levels.push(level);
  }
  return greatest > least ? [...levels, greatest] : levels;
}

/** Where each value lies among the levels: 2.5 is halfway between levels 2 and 3. Keeps NaN. */
export function heightsOf(values: Float64Array, levels: readonly number[]): Float64Array {
  if (levels.length < 2) return values.map((value) => (Number.isNaN(value) ? NaN : 0));
  const heights = new Float64Array(values.length);
  // Neighbours mostly share a band, so each search starts from the last.
  let band = 0;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    while (band > 0 && value < levels[band]) band--;
    while (band < levels.length - 2 && value >= levels[band + 1]) band++;
    heights[at] = band + (value - levels[band]) / (levels[band + 1] - levels[band]);
  }
  return heights;
}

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

/** Where a value lies among the levels: 2.5 is halfway between levels 2 and 3. Keeps NaN. */
export function heightOf(value: number, levels: readonly number[]): number {
  if (levels.length < 2) return Number.isNaN(value) ? NaN : 0;
  let low = 0;
  let high = levels.length - 1;
  while (high - low > 1) {
    const mid = (low + high) >> 1;
    if (value < levels[mid]) high = mid;
    else low = mid;
  }
  return low + (value - levels[low]) / (levels[high] - levels[low]);
}

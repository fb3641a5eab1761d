const ROUNDS = 7;

/** The mean time of one call, in ms, over a batch long enough for the clock. */
function timeBatch(job: () => unknown): number {
  const began = performance.now();
  let calls = 0;
  do {
    job();
    calls++;
  } while (performance.now() - began < 3);
  return (performance.now() - began) / calls;
}

/** Each job's best time in ms. The jobs take turns, so that a busy moment costs them alike. */
export function race(...jobs: (() => unknown)[]): number[] {
  const best = jobs.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    jobs.forEach((job, i) => (best[i] = Math.min(best[i], timeBatch(job))));
  }
  return best;
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function rounded(value: number): number {
  return Number(value.toPrecision(3));
}

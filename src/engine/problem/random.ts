/** Park and Miller's generator on (0, 1). Callers fix the seed, so that results repeat. */
export function createRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}

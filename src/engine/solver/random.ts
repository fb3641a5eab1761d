/** Park and Miller's generator on (0, 1). The seed is fixed, so that a run can be repeated. */
export function createRandom(): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 20_150_831;
  return () => {
    state = (state * 48_271) % modulus;
    return state / modulus;
  };
}

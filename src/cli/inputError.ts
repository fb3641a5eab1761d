/** A mistake that the user can correct. It is printed without a stack, and the exit code is 2. */
export class InputError extends Error {}

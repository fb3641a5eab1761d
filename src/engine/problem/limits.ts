/** The largest problem that is read. Past any of these the text is refused. */
export const LIMITS = { variables: 200, constraints: 1000, characters: 100_000, nesting: 200 };

export const TOO_MANY = {
  variables: `A problem may have at most ${LIMITS.variables} variables.`,
  constraints: `A problem may have at most ${LIMITS.constraints} constraints.`,
};

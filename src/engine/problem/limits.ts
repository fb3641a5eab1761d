/** The largest problem that is read. Past any of these the text is refused. */
export const LIMITS = { variables: 200, constraints: 1000, characters: 100_000, nesting: 200 };

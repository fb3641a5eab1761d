const NAMES =
  'alpha α beta β gamma γ delta δ epsilon ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ ' +
  'nu ν xi ξ rho ρ sigma σ tau τ upsilon υ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ ' +
  'Lambda Λ Xi Ξ Phi Φ Psi Ψ Omega Ω';

const pairs = [...NAMES.matchAll(/(\w+) (\S)/g)].map(([, name, letter]) => [name, letter] as const);

/** From `alpha` to α. */
export const GREEK_LETTERS: ReadonlyMap<string, string> = new Map(pairs);

/** From α to `alpha`. */
export const GREEK_NAMES: ReadonlyMap<string, string> = new Map(
  pairs.map(([name, letter]) => [letter, name]),
);

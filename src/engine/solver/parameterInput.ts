import { PARAMETERS, type ParameterName } from './settings.ts';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/;
const SUPERSCRIPT_RUN = /[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g;
const POWER_OF_TEN = /^(?:(.+?)\s*[×x*·]\s*)?10\^\(?([+-]?\d+)\)?$/;
/** 1,000 is a thousand in one country and 1 in the next. */
export const AMBIGUOUS_COMMA = /^[+-]?[1-9]\d{0,2},\d{3}$/;

function readDecimal(text: string): number {
  if (AMBIGUOUS_COMMA.test(text)) return NaN;
  const decimal = text
    .replace(POWER_OF_TEN, (_, mantissa = '1', exponent) => `${mantissa}e${exponent}`)
    .replace(',', '.');
  return DECIMAL.test(decimal) ? Number(decimal) : NaN;
}

/** Reads 0.05, 0,05, 2/3, ⅔, 1e-6 and 2.5×10⁻⁶. Null for anything else. */
export function readNumber(text: string): number | null {
  const parts = text
    .replace(SUPERSCRIPT_RUN, '^$&')
    // Kept apart, or normalising would turn 1½ into 11/2.
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[−–—‐]/g, '-')
    .split(/[/⁄]/)
    .map((part) => readDecimal(part.trim()));
  const value = parts.length > 2 ? NaN : parts[0] / (parts[1] ?? 1);
  return Number.isFinite(value) ? value : null;
}

const between = (value: number, low: number, high: number): boolean =>
  value >= low && value <= high;

/** What is wrong with a finite value, as the end of a sentence about the parameter. */
const RULES: Record<ParameterName, (value: number) => string | null> = {
  k: (k) => (between(k, 0.25, 4) ? null : 'must be between 0.25 and 4'),
  epsilon(epsilon) {
    if (epsilon <= 0) return 'must be positive: it is the width of the smoothing';
    return between(epsilon, 1e-15, 1e6) ? null : 'must be between 1e-15 and 1e6';
  },
  rho(rho) {
    if (rho <= 0) return 'must be positive: it is the weight of the penalty';
    return between(rho, 1e-12, 1e15) ? null : 'must be between 1e-12 and 1e15';
  },
  N(N) {
    if (N <= 1) return 'must be greater than 1, so that ρ grows';
    return N <= 1e6 ? null : 'must be at most 1e6';
  },
  eta(eta) {
    if (eta <= 0 || eta >= 1) return 'must be greater than 0 and less than 1, so that ε shrinks';
    return eta >= 1e-9 ? null : 'must be at least 1e-9';
  },
  tolerance(tolerance) {
    if (tolerance <= 0) return 'must be positive: rounding leaves some violation';
    return between(tolerance, 1e-15, 1) ? null : 'must be between 1e-15 and 1';
  },
};

/** Why a parameter cannot take a value, or null if it can. It may lie beyond the slider's span. */
export function parameterProblem(name: ParameterName, value: number): string | null {
  const fault = Number.isFinite(value) ? RULES[name](value) : 'must be a number';
  return fault && `${PARAMETERS[name].symbol} ${fault}.`;
}

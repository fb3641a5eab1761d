export interface UnaryFunction {
  value: (t: number) => number;
  slope: (t: number) => number;
}

/** Adding a function takes one line here. The tape has its own faster code for the first six. */
export const UNARY_FUNCTIONS = {
  sin: { value: Math.sin, slope: Math.cos },
  cos: { value: Math.cos, slope: (t) => -Math.sin(t) },
  exp: { value: Math.exp, slope: Math.exp },
  ln: { value: Math.log, slope: (t) => 1 / t },
  sqrt: { value: Math.sqrt, slope: (t) => 0.5 / Math.sqrt(t) },
  abs: { value: Math.abs, slope: Math.sign },
  cbrt: { value: Math.cbrt, slope: (t) => 1 / (3 * Math.cbrt(t) ** 2) },
  log10: { value: Math.log10, slope: (t) => Math.LOG10E / t },
  log2: { value: Math.log2, slope: (t) => Math.LOG2E / t },
  tan: { value: Math.tan, slope: (t) => 1 / Math.cos(t) ** 2 },
  cot: { value: (t) => 1 / Math.tan(t), slope: (t) => -1 / Math.sin(t) ** 2 },
  sec: { value: (t) => 1 / Math.cos(t), slope: (t) => Math.tan(t) / Math.cos(t) },
  csc: { value: (t) => 1 / Math.sin(t), slope: (t) => -Math.cos(t) / Math.sin(t) ** 2 },
  asin: { value: Math.asin, slope: (t) => 1 / Math.sqrt(1 - t * t) },
  acos: { value: Math.acos, slope: (t) => -1 / Math.sqrt(1 - t * t) },
  atan: { value: Math.atan, slope: (t) => 1 / (1 + t * t) },
  sinh: { value: Math.sinh, slope: Math.cosh },
  cosh: { value: Math.cosh, slope: Math.sinh },
  tanh: { value: Math.tanh, slope: (t) => 1 / Math.cosh(t) ** 2 },
  asinh: { value: Math.asinh, slope: (t) => 1 / Math.hypot(1, t) },
  acosh: { value: Math.acosh, slope: (t) => 1 / Math.sqrt(t * t - 1) },
  atanh: { value: Math.atanh, slope: (t) => 1 / (1 - t * t) },
} satisfies Record<string, UnaryFunction>;

/** With more than two arguments these apply from the left. */
export const BINARY_FUNCTIONS = { max: Math.max, min: Math.min, atan2: Math.atan2 };

export type UnaryName = keyof typeof UNARY_FUNCTIONS;
export type BinaryName = keyof typeof BINARY_FUNCTIONS;
export type FunctionName = UnaryName | BinaryName;

export function isUnary(name: string): name is UnaryName {
  return Object.hasOwn(UNARY_FUNCTIONS, name);
}

export const UNARY_NAMES = Object.keys(UNARY_FUNCTIONS) as UnaryName[];
export const UNARY_LIST: readonly UnaryFunction[] = Object.values(UNARY_FUNCTIONS);

// The package's public interface. Whatever is exported here must keep working in later releases.
export { METHOD_NAMES, type MethodName } from './methods/index.ts';
export { compileProblem } from './problem/compile.ts';
export { parseProblem } from './problem/parse.ts';
export type { Diagnostic, Model, ParseResult, Problem } from './problem/types.ts';
export { DEFAULT_SETTINGS } from './solver/settings.ts';
export { solve } from './solver/solve.ts';
export type { Iteration, Run, Settings, Status } from './solver/types.ts';
export { ProblemError, solveText } from './solveText.ts';

import { childrenOf, type Expr } from '../expression/tree.ts';
import { completeStart } from './defaultStart.ts';
import { fail, ReadingError, shortList, Source, spanOf } from './diagnostics.ts';
import { withAllVariables } from './grammar/chains.ts';
import { readConstraints } from './grammar/constraints.ts';
import { readFormula } from './grammar/formula.ts';
import { isFifthLetter, resolveNames } from './grammar/names.ts';
import { outlineStart, readStart, type WrittenStart } from './grammar/start.ts';
import { checkVariables, sortNaturally } from './grammar/variables.ts';
import { applyDefinitions } from './layout/definitions.ts';
import { readOutline } from './layout/outline.ts';
import { writeOut } from './layout/writeOut.ts';
import { LIMITS } from './limits.ts';
import { DecimalCommaError, withDecimalPoints } from './spelling/decimalCommas.ts';
import { namesIn, type Token } from './spelling/token.ts';
import { tokenize } from './spelling/tokenize.ts';
import type { ParseResult, Problem } from './types.ts';

/**
 * Reads a problem as people type it; docs/problem-language.md is the manual. Three stages:
 * `spelling` makes plain tokens, `layout` sorts them into statements, and `grammar` builds formulas.
 */
export function parseProblem(text: string): ParseResult {
  const source = new Source(text.slice(0, LIMITS.characters));
  try {
    if (text.length > LIMITS.characters) {
      const limit = LIMITS.characters.toLocaleString('en-US');
      fail(
        { start: 0, end: 1 },
        `The text is too long: a problem may have at most ${limit} characters.`,
      );
    }
    return { ok: true, problem: readProblem(tokenize(source), source) };
  } catch (error) {
    if (!(error instanceof ReadingError)) {
      // The editor calls this on every keystroke, so even a bug here must not cost the user's draft.
      const message = `The text could not be read because of an internal error: ${String(error)}`;
      return { ok: false, error: { message, line: 1, column: 1, length: 1 } };
    }
    const problem = error instanceof DecimalCommaError && readWithDecimalCommas(text);
    return problem ? { ok: true, problem } : { ok: false, error: source.locate(error.remark) };
  }
}

/** A text that needs one decimal comma is read again, as if all its tight commas were decimal. */
function readWithDecimalCommas(text: string): Problem | undefined {
  const source = new Source(text);
  try {
    return readProblem(withDecimalPoints(tokenize(source), source), source);
  } catch {
    // The first reading's error is the one to report.
    return undefined;
  }
}

function readProblem(tokens: Token[], source: Source): Problem {
  const outline = applyDefinitions(readOutline(tokens, source), source);
  const written = outline.start && outlineStart(outline.start.keyword, outline.start.tokens);
  const started = namesIn(written?.names ?? []);
  // A printed problem has no declarations, so they cannot decide what e is.
  const declared = [...namesIn(outline.declared)].filter((name) => name !== 'e');
  const writtenOut = writeOut(outline, started, source);
  const fifth = started.size === 0 && isFifthLetter(writtenOut) ? ['e'] : [];
  const resolved = resolveNames(writtenOut, new Set([...started, ...declared, ...fifth]), source);
  const { formulas, uses } = resolved;
  const variables = sortNaturally(uses.keys());
  const scope = { source, indexOf: new Map(variables.map((name, i) => [name, i])) };
  const objective = readFormula(formulas[0], scope);
  const constraints = readConstraints(
    formulas.slice(1).map((statement) => withAllVariables(statement, variables)),
    scope,
  );

  if (variables.length === 0) fail(spanOf(outline.objective), 'The problem has no variables.');
  const used = new Set<number>();
  for (const formula of [objective, ...constraints.map((c) => c.expression)])
    collectVariables(formula, used);
  for (const [name, [first]] of uses) {
    if (!used.has(scope.indexOf.get(name) ?? -1))
      fail(first, `${source.quote(first)} is in no formula.`);
  }
  checkVariables(resolved, started, source);

  const order =
    written && !written.names ? listOrder(written, variables, declared, source) : variables;
  const given = written && readStart(written, order, source);
  const problem: Problem = {
    sense: outline.sense.text === '#max' ? 'maximize' : 'minimize',
    variables,
    objective,
    constraints,
    start: variables.map((name) => given?.get(name) ?? NaN),
    startGiven: given !== undefined,
    notes: [],
  };
  const missing = variables.filter((name) => !given?.has(name));
  if (written && missing.length > 0) {
    source.note(
      spanOf(written.tokens),
      `The start leaves out ${shortList(missing)}, so a value was chosen.`,
    );
  }
  return {
    ...problem,
    start: missing.length > 0 ? completeStart(problem) : problem.start,
    notes: source.notes(),
  };
}

function collectVariables(expr: Expr, into: Set<number>): void {
  if (expr.kind === 'variable') into.add(expr.index);
  for (const child of childrenOf(expr)) collectVariables(child, into);
}

/** A bare list follows `f(y, x)` where that names every variable, and otherwise the sorted order. */
function listOrder(
  written: WrittenStart,
  variables: string[],
  declared: string[],
  source: Source,
): string[] {
  const listed = declared.filter((name) => variables.includes(name));
  const order = listed.length === variables.length ? listed : variables;
  const stems = new Set(variables.map((name) => name.replace(/[\d_]+$/, '')));
  const isObvious = stems.size === 1 || /^(xyz?|ab|abcd?|abcde|uv)$/.test(order.join(''));
  if (!isObvious)
    source.note(spanOf(written.tokens), `The start is read in the order ${shortList(order)}.`);
  return order;
}

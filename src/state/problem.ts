import { parseProblem } from '../engine/problem/parse.ts';
import type { ParseResult, Problem } from '../engine/problem/types.ts';

/** The draft, the scenario and the picture on screen can each have a different text. */
const KEPT = 4;
const recent = new Map<string, ParseResult>();

export function parseRemembered(text: string): ParseResult {
  const result = recent.get(text) ?? parseProblem(text);
  recent.delete(text);
  recent.set(text, result);
  if (recent.size > KEPT) recent.delete(recent.keys().next().value ?? '');
  return result;
}

/** For the text of a scenario, which is checked before it is let in. */
export function problemOf(text: string): Problem {
  const result = parseRemembered(text);
  if (!result.ok) throw new Error(result.error.message);
  return result.problem;
}

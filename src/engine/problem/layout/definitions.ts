import { fail, spanOf, type Source } from '../diagnostics.ts';
import { LIMITS } from '../limits.ts';
import { readingOf, splitWord } from '../spelling/splitWord.ts';
import { closingOf, isWord, symbolAt, textOf, type Token } from '../spelling/token.ts';
import { functionNamed } from '../spelling/vocabulary.ts';
import { countWords, nameList, type Head } from './labels.ts';
import type { Outline } from './outline.ts';

/** Writes each defined name out where it is used: `a = 2`, `g(x) = x1 + x2`. */
export function applyDefinitions(outline: Outline, source: Source): Outline {
  if (outline.definitions.length === 0) return outline;
  const definitions = new Map<string, Head>();
  for (const head of outline.definitions) {
    if (definitions.has(head.name.text))
      fail(head.name, `${source.quote(head.name)} is defined twice.`);
    definitions.set(head.name.text, head);
  }
  const used = new Set<Head>();
  const active = new Set<Head>();
  let written = 0;

  const known = new Set([
    'x',
    'y',
    'z',
    ...definitions.keys(),
    ...countWords([outline.objective, ...outline.constraints].flat()).keys(),
  ]);

  /** With `a = 2`, the word `ax` hides a use of a. */
  function separate(token: Token): Token | Token[] {
    const pieces =
      isWord(token) &&
      !definitions.has(token.text) &&
      !functionNamed(token.text) &&
      splitWord(token.text, known);
    if (!pieces || !pieces.some(({ text }) => definitions.has(text))) return token;
    source.note(token, `${source.quote(token)} is read as ${readingOf(pieces)}.`);
    return pieces.map(({ text }, i) => ({ ...token, text, gap: i === 0 ? token.gap : 0 }));
  }

  function expand(unseparated: Token[], into: Token[] = []): Token[] {
    const tokens = unseparated.flatMap(separate);
    for (let i = 0; i < tokens.length; i++) {
      const token = tokens[i];
      const head = isWord(token) ? definitions.get(token.text) : undefined;
      if (active.size > 0 && ++written > LIMITS.characters) {
        fail(token, 'With its definitions written out, this problem is too long.');
      }
      if (!head) {
        into.push(token);
        continue;
      }
      if (active.has(head)) fail(token, `${source.quote(token)} is defined in terms of itself.`);
      if (active.size >= LIMITS.nesting)
        fail(token, `Definitions nest more than ${LIMITS.nesting} deep.`);
      if (head.parameters && tokens[i + 1]?.text === '(')
        i = skipArguments(tokens, i, head, source);
      used.add(head);
      active.add(head);
      into.push({ ...symbolAt(token, '('), gap: token.gap });
      expand(head.body, into);
      into.push(symbolAt(token, ')'));
      active.delete(head);
    }
    return into;
  }

  const { objective, constraints, start } = outline;
  const expanded = {
    ...outline,
    objective: expand(objective),
    constraints: constraints.map((tokens) => expand(tokens)),
    start: start && { ...start, tokens: expand(start.tokens) },
    declared: [
      ...outline.declared,
      ...outline.definitions.flatMap((head) => head.parameters ?? []),
    ],
  };
  for (const head of definitions.values()) {
    if (head.isLabel) continue;
    const name = source.quote(head.name);
    if (!used.has(head)) {
      fail(
        head.name,
        `${name} is defined but never used. To make it a constraint, compare it: add <= 0 or = 0.`,
      );
    }
    if (!head.parameters)
      source.note(head.name, `${name} is read as a definition, not as a variable.`);
  }
  return expanded;
}

/** Returns the position of the closing bracket. */
function skipArguments(tokens: Token[], at: number, head: Head, source: Source): number {
  const close = closingOf(tokens, at + 1);
  if (close < 0) fail(tokens[at + 1], 'This bracket is never closed.');
  const given = nameList(tokens.slice(at + 2, close));
  if (!given || textOf(given) !== textOf(head.parameters ?? [])) {
    fail(
      spanOf(tokens.slice(at, close + 1)),
      `${source.quote(head.name)} can be used only with the same arguments as in its definition.`,
    );
  }
  return close;
}

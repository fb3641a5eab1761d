import type { Diagnostic } from '../engine/problem/types.ts';

const SHOWN_BEFORE = 50;
const SHOWN_IN_ALL = 90;

const characters = new Intl.Segmenter();
const width = (text: string): number => Array.from(characters.segment(text)).length;

/** The message, then its line with carets under the place. A long line is cut to that place. */
export function showDiagnostic(text: string, diagnostic: Diagnostic): string {
  const { line, column, length, message, suggestion } = diagnostic;
  const source = text.split('\n')[line - 1] ?? '';
  const at = column - 1;
  const from = Math.max(0, at - SHOWN_BEFORE);
  const to = from + SHOWN_IN_ALL;
  const before = (from > 0 ? '…' : '') + source.slice(from, at);
  const marked = source.slice(at, Math.min(at + length, to));
  const carets = '^'.repeat(Math.max(1, width(marked)));
  return [
    `line ${line}, column ${column}: ${message}`,
    `  ${before}${source.slice(at, to)}${source.length > to ? '…' : ''}`,
    `  ${' '.repeat(width(before))}${carets}${suggestion ? ` try: ${suggestion}` : ''}`,
  ].join('\n');
}

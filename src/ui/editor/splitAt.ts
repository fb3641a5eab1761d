import type { Diagnostic } from '../../engine/problem/types.ts';

/** The text before the place that a diagnostic names, the place itself, and the text after it. */
export function splitAt(
  text: string,
  { line, column, length }: Diagnostic,
): [string, string, string] {
  const lines = text.split(/\r\n?|\n/);
  const own = lines[line - 1] ?? '';
  const [from, to] = [column - 1, column - 1 + length];
  return [
    [...lines.slice(0, line - 1), own.slice(0, from)].join('\n'),
    own.slice(from, to),
    [own.slice(to), ...lines.slice(line)].join('\n'),
  ];
}

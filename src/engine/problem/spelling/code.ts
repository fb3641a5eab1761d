import { fail, type Source, type Span } from '../diagnostics.ts';
import type { MappedText } from './mappedText.ts';

const COMMENT =
  /"{3}[^]*?"{3}|'{3}[^]*?'{3}|\(\*[^*\n]{0,200}\*\)|%\{ *\n[^]*?(?:%\}|$)|\/\*[^]*?(?:\*\/|$)|(?<!\\)(#|%|\/\/)(.*)/g;
const LIBRARY = /(?<![a-z_.])(?:np|numpy|math|sympy|sp|jnp|torch|scipy|cp|std)(?:\.|::)(?=[a-z])/gi;

const HTML_ENTITIES: Record<string, string> = { lt: '<', gt: '>', le: '<=', ge: '>=' };

/** Removes comments, and rewrites what Python and MATLAB users type. */
export function normalizeCode(text: MappedText, source: Source): MappedText {
  return text
    .replace(COMMENT, (match, span) => dropComment(match, span, source))
    .replace(/^ *(?:```\w* *$|import \w.*|from [\w.]+ import .*)/gm, '')
    .replace(/\.\.\. *\n|(?<!\\)\\ *\n/g, ' ')
    .replace(/\*\*([a-z][a-z .]{1,20}:?)\*\*(?![\w(])/gi, ({ 0: bold, 1: words, index, input }) =>
      index === 0 || input[index - 1] === '\n' ? words : bold,
    )
    .replace(/["`]/g, ' ')
    .replace(/&([lg][te]);/g, ([, name]) => HTML_ENTITIES[name])
    .replace(LIBRARY, ' ')
    .replace(/\bfloat\(['"]([-+]?)inf['"]\)/g, ([, sign]) => `${sign}inf`)
    .replace(/\bdef (?=\w)/g, '')
    .replace(/:\s*return\b/g, ' =')
    .replace(
      /(= *)?(?:@ *\(([\w, ]{0,200})\)|\blambda ([\w, ]{1,200}):)/g,
      ([, equals, matlab, python]) => (equals ? `(${matlab ?? python}) =` : ' '),
    );
}

/** Refuses or notes a comment sign that could be arithmetic: 5%, x % 2, x // 2. */
function dropComment(match: RegExpExecArray, span: Span, source: Source): string {
  const [comment, sign, rest] = match;
  if (!sign) {
    if (/(\*[/)]|%\}|"{3}|'{3})$/.test(comment)) return comment.includes('\n') ? '\n' : ' ';
    const closing = comment.startsWith('%') ? '%}' : '*/';
    fail(
      { start: span.start, end: span.start + 2 },
      `This comment is never closed with ${closing}.`,
    );
  }
  if (sign === '#') return '';
  const place = { start: span.start, end: span.start + sign.length };
  const line = match.input.slice(match.input.lastIndexOf('\n', match.index) + 1, match.index);
  if (sign === '%' && /(?<![\w^])[\d.]+$/.test(line.slice(-30))) {
    fail(place, 'This % is ambiguous. Write 5% as 0.05, or put a space before a comment.');
  }
  const looksLikeOperand = /^ *(?:[\d.]+|[a-z]\d*|\([^ ]*\)) *(?:$|[-+*/^=<>)])/i.test(rest);
  if (looksLikeOperand && /[\w)\]]$/.test(line.trimEnd())) {
    const operation = sign === '%' ? 'a remainder' : 'whole-number division';
    if (!/[<>=\\]/.test(line)) {
      fail(
        place,
        `${sign} starts a comment here; ${operation} is not supported. Use # to comment.`,
      );
    }
    source.note(place, `${sign} is read as the start of a comment, not as ${operation}.`);
  }
  return '';
}

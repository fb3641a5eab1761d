import { fail, ReadingError, spanOf, type Source } from '../diagnostics.ts';
import { isRelation, type Token } from './token.ts';

/** The text makes no sense unless this comma is a decimal comma. */
export class DecimalCommaError extends ReadingError {}

/** Whether the token at `i` is a comma between digits, as in 1,5. */
export function isTightComma(tokens: Token[], i: number): boolean {
  const [before, comma, after] = [tokens[i - 1], tokens[i], tokens[i + 1]];
  if (comma?.text !== ',' || before?.kind !== 'number' || after?.kind !== 'number') return false;
  return comma.gap === 0 && after.gap === 0 && /^\d+$/.test(before.text);
}

/** Call before reporting another error that a decimal comma would explain better. */
export function refuseDecimalComma(tokens: Token[]): void {
  const i = tokens.findIndex((_, position) => isTightComma(tokens, position));
  if (i < 0) return;
  const { text, start, end } = decimalAt(tokens, i);
  const message = `Write decimals with a point, as ${text}: a comma separates items.`;
  throw new DecimalCommaError({ span: { start, end }, message, suggestion: text });
}

/**
 * Reads every comma between digits as a decimal comma. Fails where one could also divide two
 * constraints, as in `x >= 0,5y >= 1`.
 */
export function withDecimalPoints(tokens: Token[], source: Source): Token[] {
  const result: Token[] = [];
  let isCompared = false;
  let inStart = false;
  let afterComparison: Token | undefined;
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (isTightComma(tokens, i + 1)) {
      const decimal = decimalAt(tokens, i + 1);
      source.note(decimal, 'A comma between digits is read as a decimal point.');
      if (isCompared && !inStart) afterComparison = decimal;
      result.push(decimal);
      i += 2;
      continue;
    }
    if (isRelation(token)) {
      if (afterComparison) fail(afterComparison, 'This comma is ambiguous.');
      isCompared = true;
    } else if (token.kind === 'keyword' || /^[\n,;]$/.test(token.text)) {
      [isCompared, afterComparison] = [false, undefined];
      inStart = token.text === '#start' || (inStart && token.text === ',');
    }
    result.push(token);
  }
  return result;
}

/** Fails for 1,000, which is one or a thousand depending on the country. */
function decimalAt(tokens: Token[], comma: number): Token {
  const [whole, fraction] = [tokens[comma - 1].text, tokens[comma + 1].text];
  const span = spanOf(tokens.slice(comma - 1, comma + 2));
  if (fraction.includes('.') || (/^\d{3}$/.test(fraction) && whole !== '0')) {
    fail(span, `This comma is ambiguous: write ${whole}${fraction}, or use a decimal point.`);
  }
  return { ...tokens[comma - 1], ...span, text: `${whole}.${fraction}` };
}

import { readNumber } from '../../engine/solver/parameterInput.ts';
import { notANumber } from './ParameterField.tsx';

/** Reads "(-1, 0.5)", "-1 0.5" or "-1; 0,5". Returns the point, or why it is not one. */
export function readPoint(text: string, count: number): number[] | string {
  const bare = text.replace(/^\s*[([]|[)\]]\s*$/g, '').trim();
  // A comma may be a decimal mark, so it separates only when nothing clearer gives the right count.
  const splits = [/\s*;\s*/, /,?\s+/, /\s*,\s*/].map((separator) => bare.split(separator));
  const parts = splits.find(({ length }) => length === count);
  if (!parts)
    return `The start needs ${count} number${count === 1 ? '' : 's'}, one for each variable.`;
  const point = parts.map(readNumber);
  const unread = point.indexOf(null);
  return unread < 0 ? (point as number[]) : notANumber(parts[unread]);
}

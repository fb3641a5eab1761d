import { fail, type Source } from '../diagnostics.ts';
import { LIMITS, TOO_MANY } from '../limits.ts';
import { findFamilies } from '../spelling/numbered.ts';
import { namesIn, type Token } from '../spelling/token.ts';
import { expandFamilies } from './families.ts';
import { separateItems } from './items.ts';
import { countWords } from './labels.ts';
import type { Outline } from './outline.ts';
import { expandSums } from './sums.ts';

/** The objective, then each line of constraints, with sums and indexed families written out. */
export function writeOut(outline: Outline, started: Set<string>, source: Source): Token[][] {
  const [objective, ...constraints] = expandSums([outline.objective, ...outline.constraints]);
  refuseLongList(constraints);
  const counts = countWords([objective, ...constraints].flat());
  const families = findFamilies(counts.keys());
  const plainNames = new Set([...namesIn(objective), ...started]);
  let length = 0;
  const statements = constraints.map((statement) => {
    const tokens = expandFamilies(
      separateItems(statement, counts, source),
      families,
      plainNames,
      source,
    );
    length += tokens.length;
    if (length > 2 * LIMITS.characters)
      fail(statement[0], 'Written out for every index, this is too long.');
    return tokens;
  });
  return [objective, ...statements];
}

/** Spares the later stages a list that cannot be within the limit, even if many bounds are infinite. */
function refuseLongList(constraints: Token[][]): void {
  if (constraints.length > 2 * LIMITS.constraints)
    fail(constraints[LIMITS.constraints][0], TOO_MANY.constraints);
}

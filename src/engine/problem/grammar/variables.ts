import { fail, type Source } from '../diagnostics.ts';
import { findFamilies, numbered } from '../layout/families.ts';
import type { Token } from '../spelling/token.ts';
import { VECTOR_ADVICE } from '../spelling/vocabulary.ts';

/** Alphabetical, with numbers by value: x2 comes before x10. The same in every locale. */
export function sortNaturally(names: Iterable<string>): string[] {
  const keyOf = (name: string): string =>
    `${name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, '0'))} ${name}`;
  return Array.from(names, (name) => ({ name, key: keyOf(name) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ name }) => name);
}

/** Refuses or notes variables that are probably something else. The start vouches for its names. */
export function checkVariables(
  uses: ReadonlyMap<string, Token[]>,
  objective: Token[],
  started: ReadonlySet<string>,
  source: Source,
): void {
  const families = findFamilies(uses.keys());
  const inObjective = new Set(objective.map(({ text }) => text));
  for (const [name, [first, second]] of uses) {
    if (started.has(name)) continue;
    const note = (message: string): void => source.note(first, `${source.quote(first)} ${message}`);
    const stem = name.replace(/_[ijkn]$/, '');
    if ((families.get(stem)?.length ?? 0) > 1) {
      fail(
        first,
        `${source.quote(first)} is ambiguous beside the numbered ${stem} variables. ${VECTOR_ADVICE}`,
      );
    }
    const member = numbered(name);
    const twin = [name.toLowerCase(), name.toUpperCase()].find(
      (other) => other !== name && uses.has(other),
    );
    const letters = Array.from(name.replace(/\d/g, ''));
    if (member && uses.has(member.stem)) {
      note(`is read as a variable of its own. For a power, write ${member.stem}^${member.number}.`);
    } else if (twin && name !== name.toLowerCase()) {
      note(`and ${twin} are read as two different variables.`);
    } else if (
      letters.length > 1 &&
      letters.length < 4 &&
      letters.some((letter) => uses.has(letter))
    ) {
      note('is read as one variable. For a product, put * between the factors.');
    } else if (!second && !member && !inObjective.has(name)) {
      note('is read as a variable, though it appears only here.');
    } else if (name === 'E' && objective[objective.indexOf(first) + 1]?.text === '^') {
      note('is read as a variable. For 2.718…, write e.');
    }
  }
  const euler = objective.find(
    (token, i) => token.kind === 'constant' && token.text === 'e' && objective[i + 1]?.text !== '^',
  );
  if (euler && uses.has('d'))
    source.note(euler, 'e is read as 2.718…. To make it a variable, name it in the start.');
}

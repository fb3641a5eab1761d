import { fail, type Source } from '../diagnostics.ts';
import { findFamilies, numbered } from '../spelling/numbered.ts';
import {
  endsOperand,
  isRelation,
  isSeparator,
  startsOperand,
  type Token,
} from '../spelling/token.ts';
import { VECTOR_ADVICE } from '../spelling/vocabulary.ts';
import type { ResolvedNames } from './names.ts';

const PROSE_ADVICE = 'Put # before a comment or a unit, or * between two factors.';
const UNIT = /^(k[gmW]|[cm]m|m[lL]|ft|lbs?|oz|hrs?|(hour|minute|day|unit|ton|acre|dollar|euro)s)$/;

/** Alphabetical, with numbers by value: x2 comes before x10. The same in every locale. */
export function sortNaturally(names: Iterable<string>): string[] {
  const keyOf = (name: string): string =>
    `${name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, '0'))} ${name}`;
  return Array.from(names, (name) => ({ name, key: keyOf(name) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ name }) => name);
}

/**
 * Refuses or notes variables that are probably something else. The objective is the first formula,
 * and the start vouches for the names in it.
 */
export function checkVariables(
  { formulas, uses }: ResolvedNames,
  started: ReadonlySet<string>,
  source: Source,
): void {
  const families = findFamilies(uses.keys());
  const inObjective = new Set(formulas[0].map(({ text }) => text));
  const strays = new Set<Token>();
  checkUnits(formulas, uses, source);
  for (const [name, [first, second]] of uses) {
    if (started.has(name)) continue;
    const stem = name.replace(/_[ijkn]$/, '');
    if ((families.get(stem)?.length ?? 0) > 1) {
      fail(
        first,
        `${source.quote(first)} is ambiguous beside the numbered ${stem} variables. ${VECTOR_ADVICE}`,
      );
    }
    const isStray = !second && !inObjective.has(name);
    if (isStray) strays.add(first);
    const isInFamily =
      (families.get(numbered(name)?.stem ?? '')?.length ?? 0) > 1 && !/^[gh]\d/.test(name);
    const doubt =
      doubtAbout(name, uses) ??
      (isStray && !isInFamily ? 'is read as a variable, though it appears only here.' : undefined);
    if (doubt) source.note(first, `${source.quote(first)} ${doubt}`);
  }
  for (const tokens of formulas) {
    for (const [i, token] of tokens.entries()) {
      if (strays.has(token)) refuseProse(tokens, i, source);
      if (token.text === 'E' && tokens[i + 1]?.text === '^' && !started.has('E')) {
        source.note(token, '“E” is read as a variable. For 2.718…, write e.');
      } else if (token.text === 'e' && !started.has('e'))
        noteEuler(token, tokens[i + 1], uses, source);
    }
  }
}

/** What else a name could have meant, given the other variables. */
function doubtAbout(name: string, uses: ResolvedNames['uses']): string | undefined {
  const member = numbered(name);
  if (member && uses.has(member.stem)) {
    return `is read as a variable of its own. For a power, write ${member.stem}^${member.number}.`;
  }
  // A PDF gives x₁² as x21 or x12.
  if (member && member.number > 11 && !uses.has(`${member.stem}${member.number - 1}`)) {
    const digits = String(member.number);
    const base = [/^2(.+)/, /(.+)2$/]
      .map((pattern) => member.stem + pattern.exec(digits)?.[1])
      .find((other) => uses.has(other));
    if (base) return `is read as a variable of its own. For a power, write ${base}^2.`;
  }
  const twin = name.toLowerCase();
  if (twin !== name && uses.has(twin)) return `and ${twin} are read as two different variables.`;
  const letters = Array.from(name.replace(/\d/g, ''));
  const sharesLetter =
    letters.length > 1 && letters.length < 4 && letters.some((letter) => uses.has(letter));
  if (sharesLetter || /^pi[a-dhrx-z]$/.test(name) || /^([xyz]{2,3}|(\p{L}\d+){2,})$/u.test(name)) {
    return 'is read as one variable. For a product, put * between the factors.';
  }
  return undefined;
}

/** A word that only ever ends a constraint, after a number and a space: `<= 40 kg`, `<= 60 kg`. */
function checkUnits(formulas: Token[][], uses: ResolvedNames['uses'], source: Source): void {
  const trailing = new Set(
    formulas
      .slice(1)
      .flatMap((tokens) =>
        tokens.filter(
          (token, i) =>
            token.gap > 0 &&
            tokens[i - 1]?.kind === 'number' &&
            isRelation(tokens[i - 2]) &&
            (i === tokens.length - 1 || isSeparator(tokens[i + 1])),
        ),
      ),
  );
  for (const [name, places] of uses) {
    if (!places.every((token) => trailing.has(token))) continue;
    const quoted = source.quote(places[0]);
    if (UNIT.test(name)) fail(places[0], `${quoted} is ambiguous. ${PROSE_ADVICE}`);
    if (places.length > 1)
      source.note(places[0], `${quoted} is read as a variable, not as a unit.`);
  }
}

/** A word used once, with only a space to join it to a constraint: `x <= 8 hours`, `budget x <= 8`. */
function refuseProse(tokens: Token[], i: number, source: Source): void {
  const [before, word, after] = [tokens[i - 1], tokens[i], tokens.at(i + 1)];
  if (!/^\p{L}{3,}$/u.test(word.text)) return;
  const leads = after !== undefined && after.gap > 0 && startsOperand(after);
  const trails = !after && word.gap > 0 && endsOperand(before) && tokens.some(isRelation);
  if (leads || trails) {
    fail(word, `${source.quote(word)} is ambiguous. ${PROSE_ADVICE}`);
  }
}

function noteEuler(
  e: Token,
  next: Token | undefined,
  uses: ResolvedNames['uses'],
  source: Source,
): void {
  if (e.kind === 'variable') {
    source.note(e, 'Beside a, b, c and d, e is read as a variable. For 2.718…, write exp(1).');
  } else if (next?.text !== '^' && (uses.has('d') || uses.has('f'))) {
    source.note(e, 'e is read as 2.718…. To make it a variable, name it in the start.');
  }
}

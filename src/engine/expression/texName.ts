import { GREEK_LETTERS, GREEK_NAMES } from './greek.ts';

const LONGEST_NAME = 40;

/** A variable's name as TeX. Only Greek letters, from a fixed list, turn into commands. */
export function nameToTex(name: string): string {
  if (name.length > LONGEST_NAME) return `${word(name.slice(0, LONGEST_NAME))}\\ldots `;
  const match = /^([^\d_]+)_?(.*)$/u.exec(name);
  if (!match) return word(name);
  const [, stem, subscript] = match;
  return subscript ? `${word(stem)}_{${subscript.split('_').map(word).join(',')}}` : word(stem);
}

function word(text: string): string {
  const greek = GREEK_LETTERS.has(text) ? text : GREEK_NAMES.get(text);
  if (greek) return `\\${greek}`;
  if (/^([a-z]|\d*)$/i.test(text)) return text;
  if (/^[a-z\d]+$/i.test(text)) return `\\mathit{${text}}`;
  return `\\mathit{${text.replace(/[^a-z\d]/giu, foreignCharacter)}}`;
}

function foreignCharacter(character: string): string {
  const greek = GREEK_NAMES.get(character);
  if (greek) return `{\\${greek}}`;
  if (character === '_') return '\\_';
  if (/[äöüÄÖÜßáéíóúàèìòùâêîôûñçåøæÅØÆÉа-яА-Я\u4e00-\u9faf]/.test(character)) {
    return `\\text{${character}}`;
  }
  // KaTeX's strict mode refuses other scripts as text, but draws any code point.
  return `\\text{\\char"${character.codePointAt(0)?.toString(16).toUpperCase()}{}}`;
}

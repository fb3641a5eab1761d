import { GREEK_LETTERS } from '../../expression/greek.ts';
import type { MappedText } from './mappedText.ts';
import { functionNamed } from './vocabulary.ts';

const SPELLINGS: [commands: string, plain: string][] = [
  ['le leq leqslant leqq', '<='],
  ['ge geq geqslant geqq', '>='],
  ['lt', '<'],
  ['gt', '>'],
  ['ne neq', '!='],
  ['coloneqq triangleq equiv', '='],
  ['cdot times ast', '*'],
  ['div', '/'],
  ['frac dfrac tfrac cfrac nicefrac', '\\frac'],
  ['sqrt', '√'],
  ['lvert', ' abs('],
  ['rvert', ')'],
  ['vert mid', '|'],
  ['lbrace', '{'],
  ['rbrace', '}'],
  ['lbrack', '['],
  ['rbrack', ']'],
  ['in', '∈'],
  ['infty', ' inf '],
  ['pi', ' pi '],
  ['forall', ' for all '],
  ['land wedge', ' and '],
  ['to rightarrow longrightarrow', '->'],
  ['dots ldots cdots dotsc dotsb', '...'],
  ['top intercal', 'T'],
  ['colon', ':'],
  ['lor vee', ' or '],
  ['ell', ' l'],
  ['quad qquad hfill', '  '],
  ['newline cr item', '\n'],
  ['arg argmin argmax minimize maximize st', ''],
  ['left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr', ' '],
  ['limits nolimits displaystyle textstyle nonumber notag rm bf it enspace thinspace', ' '],
];

/** An empty spelling stands for the command's own name. */
const COMMANDS = new Map(
  SPELLINGS.flatMap(([commands, plain]) =>
    commands.split(' ').map((command) => [command, plain || ` ${command}`] as const),
  ),
);

const FONT_OR_BRACE =
  /\\(?:text(?:rm|bf|it|sf|tt|normal)?|math(?:rm|bf|it|sf|bb|op|cal)|operatorname\*?|mbox|boldsymbol|bm|vec) *\{|[{}]/g;
const DECORATION =
  /\\(?:(?:begin *\{(?:array|alignat\*?|alignedat)\} *|(?:label|tag\*?|hspace\*?|[hv]?phantom) *)\{[^{}]{0,80}\}|(?:begin|end) *\{[a-zA-Z*]{1,20}\})/g;

/** Rewrites LaTeX into the plain spelling. Only `\frac`, `\sum` and unknown commands remain. */
export function normalizeLatex(text: MappedText): MappedText {
  const isLatex = /\\(?!frac\{\d|sum )|\$/.test(text.text);
  const plain = isLatex ? withoutCommands(withoutFonts(withoutLayout(text))) : text;
  return plain
    .replace(/\\frac *([a-z\d])(?: *([a-z\d]))?/gi, ([, above, below]) =>
      below ? `\\frac{${above}}{${below}}` : `\\frac{${above}}`,
    )
    .replace(
      /(?<=\p{L})(\^(?:\d|\{[^{}]{1,20}\}))(_(?:\w|\{[^{}]{1,20}\}))/gu,
      ([, superscript, subscript]) => `${subscript}${superscript} `,
    );
}

function withoutLayout(text: MappedText): MappedText {
  return text
    .replace(/\\\\(?:\[[-\d. ]{1,8}(?:pt|em|ex|mm|cm)\])?/g, '\n')
    .replace(/\\left *\\(?:\{|lbrace)(?=\s*\\begin)|\\(?:left|right) *\./g, ' ')
    .replace(/\\(begin|end) *\{[pb]matrix\}/g, ([, edge]) => (edge === 'begin' ? '(' : ')'))
    .replace(DECORATION, ' ')
    .replace(/\\(left|[bB]igg?l|right|[bB]igg?r) *(?:\||\\[lr]?vert)/g, ([, side]) =>
      /^left$|l$/.test(side) ? ' abs(' : ')',
    )
    .replace(/\\sqrt *(\d)(?![\d.])/g, ([, digit]) => `\\sqrt{${digit}}`)
    .replace(/(?<=\d)\{([,.])\}(?=\d)/g, ([, mark]) => mark)
    .replace(/(?<=(?<![\w^.])\d{1,3}(?:\\,\d{3}){0,4})\\,(?=\d{3}(?!\d))/g, '')
    .replace(
      /\\([dt]?frac) *(\\pi) *(\d)/g,
      ([, command, above, below]) => `\\${command}{${above}}{${below}}`,
    )
    .replace(
      /\{([^{}]{1,200})\\over(?![a-z])([^{}]{1,200})\}/g,
      ([, above, below]) => `\\frac{${above}}{${below}}`,
    )
    .replace(/\\[,;:! ()[\]]|~(?!=)|\$|(?<![_^}])\{\}/g, ' ')
    .replace(/\\([{}_])/g, ([, character]) => character)
    .replace(/&/g, '  ');
}

function withoutFonts(text: MappedText): MappedText {
  const isDropped: boolean[] = [];
  return text.replace(FONT_OR_BRACE, ({ 0: found, index, input }) => {
    if (found === '}') {
      if (!isDropped.pop()) return found;
      return /[_(]/.test(input.charAt(index + 1)) ? '' : ' ';
    }
    const drop = found !== '{' && !/[_^]/.test(input.charAt(index - 1));
    isDropped.push(drop);
    return drop ? ' ' : '{';
  });
}

function withoutCommands(text: MappedText): MappedText {
  return text
    .replace(/\\([a-zA-Z]+)/g, ({ 0: command, 1: name, index, input }) => {
      const greek = GREEK_LETTERS.get(name.replace(/^var/, ''));
      const plain = COMMANDS.get(name) ?? (greek || functionNamed(name) ? ` ${greek ?? name}` : '');
      if (!plain) return command;
      return input[index - 1] === '_' ? plain.trimStart() : plain;
    })
    .replace(
      /\\underset *\{((?:[^{}]|\{[^{}]{0,20}\}){0,200})\} *\{([a-z ]{1,30})\}/gi,
      ([, below, word]) => `${word.trimEnd()}_{${below}} `,
    );
}

import type { Span } from '../diagnostics.ts';

/** Rewritten text that remembers where each character came from, so errors point at the original. */
export class MappedText {
  readonly text: string;
  private readonly starts: number[];
  private readonly ends: number[];

  private constructor(text: string, starts: number[], ends: number[]) {
    this.text = text;
    this.starts = starts;
    this.ends = ends;
  }

  static of(text: string): MappedText {
    const starts = Array.from({ length: text.length }, (_, i) => i);
    return new MappedText(
      text,
      starts,
      starts.map((start) => start + 1),
    );
  }

  span(index: number, length: number): Span {
    return { start: this.starts[index], end: this.ends[index + length - 1] };
  }

  /** Replaces every match of a global pattern. Matches must not be empty. */
  replace(
    pattern: RegExp,
    replacement: string | ((match: RegExpExecArray, span: Span) => string),
  ): MappedText {
    let text = '';
    const starts: number[] = [];
    const ends: number[] = [];
    let copied = 0;
    const copyUpTo = (index: number): void => {
      text += this.text.slice(copied, index);
      for (; copied < index; copied++) {
        starts.push(this.starts[copied]);
        ends.push(this.ends[copied]);
      }
    };
    for (const match of this.text.matchAll(pattern)) {
      const span = this.span(match.index, match[0].length);
      const inserted = typeof replacement === 'string' ? replacement : replacement(match, span);
      if (inserted === match[0]) continue;
      copyUpTo(match.index);
      text += inserted;
      for (let i = 0; i < inserted.length; i++) {
        starts.push(span.start);
        ends.push(span.end);
      }
      copied += match[0].length;
    }
    if (copied === 0) return this;
    copyUpTo(this.text.length);
    return new MappedText(text, starts, ends);
  }
}

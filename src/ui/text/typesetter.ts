import katex from 'katex';
import 'katex/dist/katex.min.css';

export function typeset(source: string, element: HTMLElement): void {
  katex.render(source, element, { throwOnError: false, strict: false, trust: false });
}

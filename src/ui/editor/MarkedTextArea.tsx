import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Diagnostic } from '../../engine/problem/types.ts';

interface MarkedTextAreaProps {
  text: string;
  mark: Diagnostic | null;
  placeholder: string;
  describedBy: string;
  onChange: (text: string) => void;
}

/** The text before the marked place, and the place itself. */
function splitAt(text: string, { line, column, length }: Diagnostic): [string, string] {
  const lines = text.split(/\r\n?|\n/);
  const own = lines[line - 1] ?? '';
  const before = [...lines.slice(0, line - 1), own.slice(0, column - 1)].join('\n');
  return [before, own.slice(column - 1, column - 1 + length) || ' '];
}

/** A plain textarea, so that every keyboard and screen reader works, over a twin that marks an error. */
export function MarkedTextArea({
  text,
  mark,
  placeholder,
  describedBy,
  onChange,
}: MarkedTextAreaProps): ReactNode {
  const area = useRef<HTMLTextAreaElement>(null);
  const twin = useRef<HTMLDivElement>(null);
  const [before, marked] = mark ? splitAt(text, mark) : [];
  const follow = (): void => {
    if (twin.current && area.current)
      twin.current.style.translate = `0 ${-area.current.scrollTop}px`;
  };
  useLayoutEffect(follow);
  useLayoutEffect(() => area.current?.focus(), []);
  return (
    <div className="marked-text">
      {mark && (
        <div ref={twin} aria-hidden>
          {before}
          <mark>{marked}</mark>
        </div>
      )}
      <textarea
        ref={area}
        aria-label="Problem text"
        aria-invalid={mark !== null}
        aria-describedby={describedBy}
        placeholder={placeholder}
        rows={8}
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        autoComplete="off"
        value={text}
        onChange={({ target }) => onChange(target.value)}
        onScroll={follow}
      />
    </div>
  );
}

import { Copy } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';

export function CopyField({ label, text }: { label: string; text: string }): ReactNode {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState({ of: '', says: '' });
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ of: text, says: 'Copied.' });
    } catch {
      field.current?.select();
      setOutcome({ of: text, says: 'The browser refused. It is selected: copy it by hand.' });
    }
  }
  return (
    <div className="copy-field">
      <input
        ref={field}
        type="text"
        readOnly
        aria-label={label}
        value={text}
        onFocus={({ target }) => target.select()}
      />
      <button
        type="button"
        className="button"
        aria-label={`Copy: ${label}`}
        onClick={() => void copy()}
      >
        <Copy aria-hidden /> Copy
      </button>
      <p className="explanation" role="status">
        {outcome.of === text && outcome.says}
      </p>
    </div>
  );
}

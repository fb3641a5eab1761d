import { type ReactNode, useId, useState } from 'react';

interface ValueFieldProps {
  label: string;
  /** The value in force, as text. */
  text: string;
  /** Takes the typed text, or returns why it cannot. */
  accept: (text: string) => string | null;
  disabled?: boolean;
  id?: string;
}

/** A field that applies on Enter or on leaving it. Refused text stays, with the reason. */
export function ValueField({ label, text, accept, disabled, id }: ValueFieldProps): ReactNode {
  const faultId = useId();
  const [draft, setDraft] = useState<{ typed: string; over: string; fault?: string } | null>(null);
  // A slider or an undo has changed the value since, so the draft is no longer about it.
  if (draft && draft.over !== text) setDraft(null);

  const apply = (): void => {
    if (!draft) return;
    const fault = accept(draft.typed);
    setDraft(fault === null ? null : { ...draft, fault });
  };
  return (
    <>
      <input
        id={id}
        className="value-field"
        type="text"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        aria-label={label}
        aria-invalid={Boolean(draft?.fault)}
        aria-describedby={draft?.fault ? faultId : undefined}
        disabled={disabled}
        value={draft?.typed ?? text}
        onChange={({ target }) => setDraft({ ...draft, typed: target.value, over: text })}
        onBlur={apply}
        onKeyDown={({ key }) => {
          if (key === 'Enter') apply();
          if (key === 'Escape') setDraft(null);
        }}
      />
      {draft?.fault && (
        <p id={faultId} className="fault" role="alert">
          {draft.fault}
        </p>
      )}
    </>
  );
}

import { type ReactNode, useId } from 'react';
import { plainLabel } from '../../figures/labels.ts';
import type { ChoiceProps } from './Choice.tsx';

/** A labelled list of alternatives. */
export function Select<Value extends string>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  const id = useId();
  return (
    <div className="select">
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        value={value}
        onChange={({ target }) => onChange(options[target.selectedIndex].value)}
      >
        {options.map((option) => (
          <option key={option.value} value={option.value} disabled={option.disabled}>
            {plainLabel(option.label)}
          </option>
        ))}
      </select>
    </div>
  );
}

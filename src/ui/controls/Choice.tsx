import { type ReactNode, useId } from 'react';
import { plainLabel } from '../../figures/labels.ts';
import { RichText } from '../text/RichText.tsx';

export interface ChoiceProps<Value extends string> {
  label: string;
  /** An option's label may use <i>, <sub> and <sup>. */
  options: readonly { value: Value; label: string; disabled?: boolean }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** A few alternatives side by side. */
export function Choice<Value extends string>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<Value>): ReactNode {
  const name = useId();
  return (
    <div className="choice" role="radiogroup" aria-label={label}>
      {options.map((option) => (
        <label key={option.value}>
          <input
            type="radio"
            name={name}
            aria-label={plainLabel(option.label)}
            checked={option.value === value}
            disabled={option.disabled}
            onChange={() => onChange(option.value)}
          />
          <span>
            <RichText label={option.label} />
          </span>
        </label>
      ))}
    </div>
  );
}

import type { ReactNode } from 'react';
import { METHOD_NAMES, METHODS } from '../../engine/methods/index.ts';
import { updateSettings, useScenario } from '../../state/scenario.ts';
import { Select } from '../controls/Select.tsx';
import { Tex } from '../text/Tex.tsx';

const METHOD_OPTIONS = METHOD_NAMES.map((value) => ({ value, label: METHODS[value].label }));

export function MethodPicker(): ReactNode {
  const name = useScenario((scenario) => scenario.settings.method);
  const { tex, summary } = METHODS[name];
  return (
    <div className="method">
      <Select
        label="Method"
        options={METHOD_OPTIONS}
        value={name}
        onChange={(method) => updateSettings({ method })}
      />
      <details>
        <summary>
          <span className="visually-hidden">Formula: </span>
          <Tex source={tex.subproblem} />
        </summary>
        <div className="scroll-x" role="group" aria-label="The penalty term" tabIndex={0}>
          <Tex source={tex.term} />
        </div>
        <p className="muted">{summary}</p>
      </details>
    </div>
  );
}

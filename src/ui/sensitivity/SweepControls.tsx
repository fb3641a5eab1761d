import type { ReactNode } from 'react';
import { METHODS } from '../../engine/methods/index.ts';
import type { SliderName } from '../../engine/methods/types.ts';
import { PARAMETERS, SLIDER_NAMES } from '../../engine/solver/settings.ts';
import { OUTCOME_KINDS } from '../../figures/sweeps/outcomes.ts';
import { OUTCOMES, type Scenario } from '../../scenario/scenario.ts';
import { updateScenario, useScenario } from '../../state/scenario.ts';
import { sweptParameters } from '../../state/sweepRequest.ts';
import { Choice } from '../controls/Choice.tsx';
import { Select } from '../controls/Select.tsx';
import { SweepProgress } from './SweepProgress.tsx';

const KINDS = [
  { value: 'one', label: 'One parameter' },
  { value: 'two', label: 'Two parameters' },
  { value: 'starts', label: 'Start points' },
  { value: 'path', label: 'Penalty path' },
] as const;

const OUTCOME_OPTIONS = OUTCOMES.map((value) => ({ value, label: OUTCOME_KINDS[value].label }));

export function SweepControls(): ReactNode {
  const sweep = useScenario((scenario) => scenario.sweep);
  const method = useScenario(({ settings }) => settings.method);
  const { label, uses } = METHODS[method];
  const { x, y } = sweptParameters(sweep, method);
  const choose = (change: Partial<Scenario['sweep']>): void =>
    updateScenario({ sweep: { ...sweep, ...change } });
  const options = SLIDER_NAMES.map((value) => ({
    value,
    label: PARAMETERS[value].symbol,
    disabled: !uses.includes(value),
  }));
  const wanted: SliderName[] = { one: [sweep.x], two: [sweep.x, sweep.y], starts: [], path: [] }[
    sweep.kind
  ];
  const unused = wanted.filter((name) => !uses.includes(name));
  return (
    <div className="panel sweep-controls">
      <div className="sweep-row">
        <Choice
          label="Kind of sweep"
          options={KINDS}
          value={sweep.kind}
          onChange={(kind) => choose({ kind })}
        />
        <SweepProgress />
      </div>
      <div className="sweep-row">
        {wanted.length > 0 && (
          <Select
            label="Vary"
            options={options}
            value={x}
            onChange={(name) => choose({ x: name, y: name === y ? x : y })}
          />
        )}
        {wanted.length > 1 && (
          <Select
            label="and vary"
            options={options}
            value={y}
            onChange={(name) => choose({ x: name === x ? y : x, y: name })}
          />
        )}
        {wanted.length > 0 && (
          <Select
            label="Outcome"
            options={OUTCOME_OPTIONS}
            value={sweep.outcome}
            onChange={(outcome) => choose({ outcome })}
          />
        )}
        <label className="sweep-fine">
          <input
            type="checkbox"
            checked={sweep.fine ?? false}
            onChange={({ target }) => choose({ fine: target.checked })}
          />
          Ten times the runs
        </label>
        {unused.length > 0 && (
          <p className="muted">
            The method “{label}” has no {unused.map((name) => PARAMETERS[name].symbol).join(' or ')}
            , so another parameter is varied instead.
          </p>
        )}
      </div>
    </div>
  );
}

import { type ReactNode, useId } from 'react';
import { type MethodName, METHODS } from '../../engine/methods/index.ts';
import type { SliderName } from '../../engine/methods/types.ts';
import { PARAMETERS, SLIDER_NAMES } from '../../engine/solver/settings.ts';
import { updateSettings, useScenario } from '../../state/scenario.ts';
import { useIsShown } from '../../state/screen.ts';
import { holdWhileDragging } from '../controls/holdWhileDragging.ts';
import { ParameterField } from './ParameterField.tsx';
import { nearestStop, STOPS, typedForm } from './stops.ts';

const EXPLANATIONS: Record<SliderName, string> = {
  k: 'The power on the penalty',
  epsilon: 'The first width of the rounded corner',
  rho: 'The first weight of the penalty',
  N: 'Each iteration multiplies ρ by N',
  eta: 'Each iteration multiplies ε by η',
};

function explain(name: SliderName, value: number, method: MethodName): string {
  const { uses, raisesObjective } = METHODS[method];
  if (!uses.includes(name)) return 'Not used by this method';
  if (name !== 'k') return EXPLANATIONS[name];
  if (method === 'smoothed' && value <= 0.5)
    return `Not smooth: a ${value === 0.5 ? 'corner' : 'cusp'} remains at t = 0`;
  return raisesObjective ? `${EXPLANATIONS.k} and on f` : EXPLANATIONS.k;
}

function Slider({ name }: { name: SliderName }): ReactNode {
  const id = useId();
  const value = useScenario((scenario) => scenario.settings[name]);
  const method = useScenario((scenario) => scenario.settings.method);
  const isUsed = METHODS[method].uses.includes(name);
  return (
    useIsShown(name) && (
      <div className="slider" data-slider={name} data-unused={!isUsed}>
        <label htmlFor={id}>{PARAMETERS[name].symbol}</label>
        <input
          id={id}
          type="range"
          min={0}
          max={STOPS[name].length - 1}
          value={nearestStop(name, value)}
          disabled={!isUsed}
          aria-valuetext={typedForm(value)}
          aria-describedby={`${id}-explanation`}
          onPointerDown={holdWhileDragging}
          onChange={({ target }) => updateSettings({ [name]: STOPS[name][target.valueAsNumber] })}
        />
        <ParameterField name={name} disabled={!isUsed} />
        <p id={`${id}-explanation`} className="explanation">
          {explain(name, value, method)}
        </p>
      </div>
    )
  );
}

export function Sliders(): ReactNode {
  return (
    <div className="sliders" role="group" aria-label="Parameters">
      {SLIDER_NAMES.map((name) => (
        <Slider key={name} name={name} />
      ))}
    </div>
  );
}

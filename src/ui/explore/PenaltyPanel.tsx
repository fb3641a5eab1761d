import { memo, type ReactNode, useCallback } from 'react';
import { METHODS } from '../../engine/methods/index.ts';
import { captionOf } from '../../engine/report/caption.ts';
import type { Subproblem } from '../../engine/solver/types.ts';
import { methodLabels } from '../../figures/labels.ts';
import { type CurveMode, penaltyFigure } from '../../figures/penalty.ts';
import type { Theme } from '../../figures/theme.ts';
import type { Frame } from '../../state/frame.ts';
import { updateScenario, useScenario } from '../../state/scenario.ts';
import { Choice } from '../controls/Choice.tsx';
import { PlotPanel } from '../plot/PlotPanel.tsx';

const MODES = [
  { value: 'value', label: 'Value' },
  { value: 'slope', label: 'Slope' },
  { value: 'difference', label: 'Difference' },
] as const;

const CurveChoice = memo(({ mode }: { mode: CurveMode }) => (
  <Choice
    label="Curve"
    options={MODES}
    value={mode}
    onChange={(curve) => updateScenario({ curve })}
  />
));

function warningFor({ method, k }: Subproblem): string | null {
  if (method !== 'smoothed' || k > 0.5) return null;
  return `Not smooth: k ${k === 0.5 ? '=' : '<'} ½`;
}

export function PenaltyPanel({ frame: { problem, run, index } }: { frame: Frame }): ReactNode {
  const mode = useScenario((scenario) => scenario.curve);
  const build = useCallback(
    (theme: Theme) => penaltyFigure(problem, run, index, mode, theme),
    [problem, run, index, mode],
  );
  const { subproblem } = run.iterations[index];
  const { term, exactTerm } = methodLabels(subproblem.method);
  const warning = warningFor(subproblem);
  return (
    <PlotPanel
      id="penalty"
      title={
        term === exactTerm
          ? `The penalty ${term}`
          : `${term} against ${METHODS[subproblem.method].uses.includes('k') ? exactTerm : 'exact'}`
      }
      caption={captionOf(run.iterations[index])}
      build={build}
      tools={<CurveChoice mode={mode} />}
    >
      {warning && (
        <p className="plot-warning" role="status">
          {warning}
        </p>
      )}
    </PlotPanel>
  );
}

import { Crosshair, House, Scan, ZoomIn, ZoomOut } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { MethodName } from '../../engine/methods/index.ts';
import { methodLabels } from '../../figures/labels.ts';
import { updateScenario, useScenario } from '../../state/scenario.ts';
import { zoomBy, zoomTo, zoomToPath, zoomToStep } from '../../state/zoom.ts';
import { Choice } from '../controls/Choice.tsx';
import { IconButton } from '../controls/IconButton.tsx';

const KINDS = ['smoothed', 'exact', 'objective'] as const;

export const FieldTools = memo(function FieldTools({
  method,
  canRise,
}: {
  method: MethodName;
  canRise: boolean;
}): ReactNode {
  const kind = useScenario((scenario) => scenario.field);
  const surface = useScenario((scenario) => scenario.surface);
  const isZoomed = useScenario((scenario) => scenario.zoom !== null);
  const { fields } = methodLabels(method);
  // A method that smooths nothing has one function where the others have two.
  const isExact = fields.smoothed === fields.exact;
  const options = KINDS.filter((value) => !isExact || value !== 'exact').map((value) => ({
    value,
    label: fields[value],
  }));
  return (
    <>
      <Choice
        label="Function"
        options={options}
        value={isExact && kind === 'exact' ? 'smoothed' : kind}
        onChange={(field) => updateScenario({ field })}
      />
      {canRise && (
        <button
          type="button"
          className="button"
          aria-pressed={surface}
          onClick={() => updateScenario({ surface: !surface })}
        >
          3-D
        </button>
      )}
      <div className="zoom-tools" role="group" aria-label="Zoom">
        <IconButton icon={Crosshair} label="Zoom to this step" onClick={zoomToStep} />
        <IconButton icon={Scan} label="Fit the path" onClick={zoomToPath} />
        <IconButton icon={ZoomIn} label="Zoom in" data-secondary onClick={() => zoomBy(0.5)} />
        <IconButton icon={ZoomOut} label="Zoom out" data-secondary onClick={() => zoomBy(2)} />
        <IconButton
          icon={House}
          label="Whole problem"
          isOff={!isZoomed}
          onClick={() => zoomTo(null)}
        />
      </div>
    </>
  );
});

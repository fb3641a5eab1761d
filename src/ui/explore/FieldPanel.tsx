import { type ReactNode, useCallback, useMemo } from 'react';
import { captionOf } from '../../engine/report/caption.ts';
import { CROWD, MOST_IN_A_CROWD } from '../../engine/sampling/field.ts';
import { methodLabels } from '../../figures/labels.ts';
import { groundFigure, landscapeFigure } from '../../figures/landscape.ts';
import { curveFigure, curveGeometry } from '../../figures/curve.ts';
import { surfaceFigure } from '../../figures/surface.ts';
import type { Theme } from '../../figures/theme.ts';
import type { Frame } from '../../state/frame.ts';
import { useBestKnown } from '../../state/origin.ts';
import { useScenario } from '../../state/scenario.ts';
import { zoomTo } from '../../state/zoom.ts';
import { PlotPanel } from '../plot/PlotPanel.tsx';
import { useAspectReport } from '../plot/useAspectReport.ts';
import { hasWebGl } from '../plot/webGl.ts';
import { FieldTools } from './FieldTools.tsx';
import { SliceNote } from './SliceNote.tsx';
import { StartHandle } from './StartHandle.tsx';

/** The landscape of the selected iteration: contours, a surface, or with one variable a curve. */
export function FieldPanel({ frame }: { frame: Frame }): ReactNode {
  const { problem, run, index, pictures, request } = frame;
  const landscape = pictures?.landscape ?? frame.ground!;
  const innerStep = useScenario((scenario) => scenario.innerStep);
  const hasArrows = useScenario((scenario) => scenario.details === 'certificate');
  const wantsSurface =
    useScenario((scenario) => scenario.surface) && pictures !== null && 'box' in landscape;
  const isSurface = wantsSurface && hasWebGl();
  const best = useBestKnown(request.problem)?.x;
  const arrows =
    hasArrows && problem.variables.length === 2 ? (pictures?.certificate ?? null) : null;

  const build = useCallback(
    (theme: Theme) => {
      const selection = { problem, run, index, innerStep, best };
      if (!('box' in landscape)) return curveFigure(selection, landscape, request.field, theme);
      if (index < 0) return groundFigure(selection, landscape, theme);
      return isSurface
        ? surfaceFigure(selection, landscape, theme)
        : landscapeFigure(selection, landscape, arrows, theme);
    },
    [problem, run, index, innerStep, best, landscape, request.field, isSurface, arrows],
  );
  const geometry = useMemo(
    () =>
      'box' in landscape
        ? { box: landscape.box }
        : curveGeometry(landscape, request.field, run.start.x[0]),
    [landscape, request.field, run],
  );
  const label = methodLabels(run.settings.method).fields[
    'box' in landscape ? landscape.kind : request.field
  ];
  const isSlice = problem.variables.length > 2;
  const isCrowded = 'box' in landscape && problem.constraints.length > CROWD;
  const shape = isSurface ? 'Surface' : 'box' in landscape ? 'Contours' : 'Curve';

  return (
    <PlotPanel
      id="field"
      title={`${shape} of ${label}`}
      caption={pictures ? captionOf(run.iterations[index], isSlice) : undefined}
      build={build}
      onZoom={zoomTo}
      {...useAspectReport(request.aspect)}
      tools={pictures && <FieldTools method={run.settings.method} canRise={'box' in landscape} />}
      note={
        (isSlice || isCrowded) && (
          <>
            {isSlice && <SliceNote problem={problem} j={index + 1} />}
            {isCrowded &&
              `Of ${problem.constraints.length} constraints, only the ${MOST_IN_A_CROWD} tightest have lines and bands.`}
          </>
        )
      }
    >
      {wantsSurface && !isSurface && (
        <p className="plot-warning" role="status">
          The 3-D view needs WebGL, which this browser has turned off or lacks. These are the
          contours.
        </p>
      )}
      {!isSurface && <StartHandle start={run.start.x} axes={request.axes} {...geometry} />}
    </PlotPanel>
  );
}

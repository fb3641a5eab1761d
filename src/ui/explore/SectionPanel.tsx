import { type ReactNode, useCallback } from 'react';
import { captionOf } from '../../engine/report/caption.ts';
import type { Section } from '../../engine/sampling/section.ts';
import { constraintLabel, iterateLabel } from '../../figures/labels.ts';
import { sectionFigure } from '../../figures/section.ts';
import type { Theme } from '../../figures/theme.ts';
import type { Frame } from '../../state/frame.ts';
import { PlotPanel } from '../plot/PlotPanel.tsx';

export function SectionPanel({ frame, section }: { frame: Frame; section: Section }): ReactNode {
  const { problem, run, index } = frame;
  const iteration = run.iterations[index];
  const build = useCallback(
    (theme: Theme) => sectionFigure(problem, iteration, section, theme),
    [problem, iteration, section],
  );
  const across =
    section.constraint === null ? '' : `, across ${constraintLabel(problem, section.constraint)}`;
  return (
    <PlotPanel
      id="section"
      title={`A cut through ${iterateLabel(iteration.j)}${across}`}
      caption={captionOf(iteration)}
      build={build}
    />
  );
}

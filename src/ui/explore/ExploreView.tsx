import type { ReactNode } from 'react';
import { useFrame } from '../../state/frame.ts';
import { useIsShown } from '../../state/screen.ts';
import { Guard } from '../shell/Guard.tsx';
import { Details } from './Details.tsx';
import { FieldPanel } from './FieldPanel.tsx';
import { PenaltyPanel } from './PenaltyPanel.tsx';
import { Refusal } from './Refusal.tsx';
import { SectionPanel } from './SectionPanel.tsx';
import { Stepper } from './Stepper.tsx';
import './explore.css';

export function ExploreView({ withDetails = true }: { withDetails?: boolean }): ReactNode {
  const frame = useFrame();
  const hasDetails = useIsShown('details') && withDetails;
  const pictures = frame?.pictures;
  return (
    <>
      <div className="explore" data-with-details={hasDetails}>
        {!frame && <p className="panel placeholder muted">Solving…</p>}
        {frame && (pictures || frame.ground) && <FieldPanel frame={frame} />}
        {frame && !pictures && <Refusal frame={frame} />}
        <Guard what="The stepper" resetKey={frame}>
          <Stepper />
        </Guard>
        {pictures && <PenaltyPanel frame={frame} />}
        {pictures && <SectionPanel frame={frame} section={pictures.section} />}
      </div>
      {hasDetails && frame && <Details frame={frame} />}
    </>
  );
}

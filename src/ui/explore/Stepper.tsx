import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { describeWeights } from '../../engine/report/caption.ts';
import { describeIteration } from '../../engine/report/sentences.ts';
import { useFrame } from '../../state/frame.ts';
import { togglePlaying } from '../../state/playback.ts';
import { useScenario } from '../../state/scenario.ts';
import { useIsShown, useScreen } from '../../state/screen.ts';
import { goToStep, stepBy } from '../../state/stepping.ts';
import { holdWhileDragging } from '../controls/holdWhileDragging.ts';
import { IconButton } from '../controls/IconButton.tsx';
import { describeInnerStep } from './describeInnerStep.ts';
import { InnerStepper } from './InnerStepper.tsx';
import './stepper.css';

export function Stepper(): ReactNode {
  const frame = useFrame();
  const asked = useScenario((scenario) => scenario.step);
  const innerStep = useScenario((scenario) => scenario.innerStep);
  const playing = useScreen((screen) => screen.playing);
  const dragging = useScreen((screen) => screen.dragging);
  const count = frame?.run.iterations.length ?? 0;
  const step = Math.min(asked, count);
  const iteration = frame?.run.iterations.at(frame.index);
  const sentence =
    iteration &&
    frame &&
    (describeInnerStep(iteration, innerStep) ??
      describeIteration(frame.problem, frame.run, frame.index));

  return (
    useIsShown('stepper') && (
      <section className="panel stepper" aria-label="Stepper">
        <div className="stepper-buttons">
          <IconButton
            icon={ChevronFirst}
            label="First iteration"
            isOff={step <= 1}
            onClick={() => goToStep(1)}
          />
          <IconButton
            icon={ChevronLeft}
            label="Previous iteration"
            isOff={step <= 1}
            onClick={() => stepBy(-1)}
          />
          <IconButton
            icon={playing ? Pause : Play}
            label={playing ? 'Pause' : 'Play'}
            data-play
            isOff={count < 2}
            onClick={togglePlaying}
          />
          <IconButton
            icon={ChevronRight}
            label="Next iteration"
            isOff={step >= count}
            onClick={() => stepBy(1)}
          />
          <IconButton
            icon={ChevronLast}
            label="Last iteration"
            isOff={step >= count}
            onClick={() => goToStep(count)}
          />
        </div>
        <input
          type="range"
          aria-label="Iteration"
          aria-valuetext={`${step} of ${count}`}
          min={1}
          max={Math.max(1, count)}
          value={step}
          disabled={count < 2}
          onPointerDown={holdWhileDragging}
          onChange={({ target }) => goToStep(target.valueAsNumber)}
        />
        <strong className="stepper-count">
          {iteration?.j ?? 0} of {count}
        </strong>
        {iteration && <span className="stepper-weights">{describeWeights(iteration)}</span>}
        {iteration && <InnerStepper iteration={iteration} innerStep={innerStep} />}
        <p className="stepper-sentence" role="status" aria-live="polite" aria-busy={dragging}>
          {sentence}
        </p>
      </section>
    )
  );
}

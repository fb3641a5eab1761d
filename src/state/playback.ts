import { useScenario } from './scenario.ts';
import { useScreen } from './screen.ts';
import { currentStep, goToStep, iterationCount, stepBy } from './stepping.ts';

/** Long enough to read the stepper's sentence begin to change, short enough to see a motion. */
const STEP_MS = 1100;

const stop = (): void => useScreen.setState({ playing: false });

export function togglePlaying(): void {
  const playing = !useScreen.getState().playing && iterationCount() > 1;
  if (playing && currentStep() === iterationCount()) goToStep(1);
  useScreen.setState({ playing });
}

/** Steps on while the screen is playing, and stops at the end or when the subject changes. */
export function startPlayback(): () => void {
  let timer: ReturnType<typeof setInterval> | undefined;
  const advance = (): void => {
    stepBy(1);
    if (currentStep() === iterationCount()) stop();
  };
  const stops = [
    useScreen.subscribe(({ playing }, before) => {
      if (playing === before.playing) return;
      clearInterval(timer);
      if (playing) timer = setInterval(advance, STEP_MS);
    }),
    useScenario.subscribe(({ problem, view }, before) => {
      if (problem !== before.problem || view !== before.view) stop();
    }),
    () => clearInterval(timer),
  ];
  return () => stops.forEach((end) => end());
}

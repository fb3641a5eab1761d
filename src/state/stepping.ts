import { useSolver } from './frame.ts';
import { updateScenario, useScenario } from './scenario.ts';

export function iterationCount(): number {
  return useSolver.getState().frame?.run.iterations.length ?? 0;
}

/** The scenario may ask for an iteration past the end of a run that a slider has shortened. */
export function currentStep(): number {
  return Math.min(useScenario.getState().step, iterationCount());
}

export function goToStep(step: number): void {
  updateScenario({ step: Math.max(1, Math.min(step, iterationCount())), innerStep: null });
}

export function stepBy(change: number): void {
  goToStep(currentStep() + change);
}

function lastInnerStep(): number {
  const { frame } = useSolver.getState();
  return (frame?.run.iterations.at(frame.index)?.steps.length ?? 0) - 1;
}

/** Selects a BFGS step of the iteration on screen. Its last is the iteration's result. */
export function goToInnerStep(innerStep: number): void {
  const last = lastInnerStep();
  updateScenario({ innerStep: innerStep >= last ? null : Math.max(0, innerStep) });
}

export function innerStepBy(change: number): void {
  const last = lastInnerStep();
  goToInnerStep(Math.min(useScenario.getState().innerStep ?? last, last) + change);
}

import { type Box, scaleBox, span } from '../engine/sampling/box.ts';
import { windowOnPath, windowOnStep } from '../engine/sampling/window.ts';
import { useSolver } from './frame.ts';
import { updateScenario, useScenario } from './scenario.ts';

const PAN_SHARE = 0.2;

/** Scaling by 1 keeps a box within what doubles can sample and a link can hold. */
export function zoomTo(box: Box | null): void {
  updateScenario({ zoom: box && scaleBox(box, 1) });
}

function currentBox(): Box | undefined {
  const landscape = useSolver.getState().frame?.pictures?.landscape;
  const drawn =
    landscape && ('box' in landscape ? landscape.box : { x: landscape.range, y: landscape.range });
  return useScenario.getState().zoom ?? drawn;
}

export function zoomBy(factor: number): void {
  const box = currentBox();
  if (box) zoomTo(scaleBox(box, factor));
}

export function panBy(right: number, up: number): void {
  const box = currentBox();
  if (!box) return;
  const [dx, dy] = [right * PAN_SHARE * span(box.x), up * PAN_SHARE * span(box.y)];
  zoomTo({ x: [box.x[0] + dx, box.x[1] + dx], y: [box.y[0] + dy, box.y[1] + dy] });
}

export function zoomToStep(): void {
  const { frame } = useSolver.getState();
  if (frame?.pictures) zoomTo(windowOnStep(frame.run, frame.index, frame.request.axes));
}

export function zoomToPath(): void {
  const { frame } = useSolver.getState();
  if (frame?.pictures) zoomTo(windowOnPath(frame.run, frame.request.axes));
}

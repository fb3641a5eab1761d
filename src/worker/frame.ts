import type { Model } from '../engine/problem/types.ts';
import { type Axes, type Box, fitAspect } from '../engine/sampling/box.ts';
import type { Field, FieldKind } from '../engine/sampling/field.ts';
import { type Profile, sampleProfile } from '../engine/sampling/line.ts';
import { sampleSection, type Section } from '../engine/sampling/section.ts';
import { windowOnRun } from '../engine/sampling/window.ts';
import { type Certificate, certify } from '../engine/solver/certificate.ts';
import type { Iteration, Run, Settings } from '../engine/solver/types.ts';
import { type Workbench, workbenchFor } from './workbench.ts';

export interface FrameRequest {
  problem: string;
  settings: Settings;
  step: number;
  field: FieldKind;
  axes: Axes;
  zoom: Box | null;
  /** Width over height of the plot that will show the field. */
  aspect: number;
}

/** Everything drawn for one iteration. */
export interface Pictures {
  /** A field of two variables, or the curve of a problem with one. */
  landscape: Field | Profile;
  section: Section;
  certificate: Certificate;
}

export interface FrameAnswer {
  /** Null when the asker said that it has this run already; a long trace is slow to send. */
  run: Run | null;
  /** Of the selected iteration in `run.iterations`; −1 when there are none. */
  index: number;
  /** Null for a run with no iterations. */
  pictures: Pictures | null;
  /** For such a run, f and the constraints, so that its start can be dragged somewhere better. */
  ground: Field | null;
}

export function computeFrame(request: FrameRequest, hasRun: boolean): FrameAnswer {
  const bench = workbenchFor(request.problem);
  const run = bench.run(request.settings);
  const index = Math.min(request.step, run.iterations.length) - 1;
  const iteration = run.iterations.at(index);
  return {
    run: hasRun ? null : run,
    index,
    pictures: iteration
      ? {
          landscape: sampleLandscape(bench, request, run, iteration),
          section: sampleSection(bench.model, iteration),
          certificate: certify(bench.model, iteration),
        }
      : null,
    ground: iteration ? null : sampleGround(bench, request, run),
  };
}

function boxFor(
  bench: Workbench,
  { axes, aspect, zoom }: FrameRequest,
  run: Run,
  x: number[],
): Box {
  if (zoom) return fitAspect(zoom, aspect);
  return windowOnRun(fitAspect(bench.home(axes, run), aspect), run, x, axes);
}

function sampleGround(bench: Workbench, request: FrameRequest, run: Run): Field | null {
  if (run.variables.length === 1) return null;
  const through = run.start.x;
  const plane = { box: boxFor(bench, request, run, through), axes: request.axes, through };
  return bench.sampleField(plane, request.aspect, null, 'objective');
}

function sampleLandscape(
  bench: Workbench,
  request: FrameRequest,
  run: Run,
  iteration: Iteration,
): Field | Profile {
  const { axes, aspect, zoom, field } = request;
  const { x, subproblem } = iteration;
  if (run.variables.length === 1) {
    return sampleCurve(
      bench.model,
      iteration,
      zoom ?? windowOnRun(bench.home(axes, run), run, x, axes),
    );
  }
  const plane = { box: boxFor(bench, request, run, x), axes, through: x };
  return bench.sampleField(plane, aspect, subproblem, field);
}

function sampleCurve(model: Model, iteration: Iteration, box: Box): Profile {
  return sampleProfile(model, iteration.subproblem, { origin: [0], direction: [1] }, box.x, {
    banded: [...model.problem.constraints.keys()],
    pinned: iteration.x,
  });
}

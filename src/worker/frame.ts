import type { Model } from '../engine/problem/types.ts';
import { type Axes, type Box, fitAspect, project } from '../engine/sampling/box.ts';
import type { Field, FieldKind } from '../engine/sampling/field.ts';
import { type Profile, sampleProfile } from '../engine/sampling/line.ts';
import { sampleSection, type Section } from '../engine/sampling/section.ts';
import { growToHold } from '../engine/sampling/window.ts';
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
  index: number;
  /** Null for a run with no iterations. */
  pictures: Pictures | null;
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
  };
}

function sampleLandscape(
  bench: Workbench,
  { axes, aspect, zoom, field }: FrameRequest,
  run: Run,
  iteration: Iteration,
): Field | Profile {
  const inView = [run.start.x, iteration.x].map((x) => project(x, axes));
  if (run.variables.length === 1) {
    return sampleCurve(bench.model, iteration, zoom ?? growToHold(bench.home(axes, run), inView));
  }
  const box = zoom
    ? fitAspect(zoom, aspect)
    : growToHold(fitAspect(bench.home(axes, run), aspect), inView);
  return bench.sampleField(
    { box, axes, through: iteration.x },
    aspect,
    iteration.subproblem,
    field,
  );
}

function sampleCurve(model: Model, iteration: Iteration, box: Box): Profile {
  return sampleProfile(model, iteration.subproblem, { origin: [0], direction: [1] }, box.x, {
    marked: [...model.problem.constraints.keys()],
    pinned: iteration.x,
  });
}

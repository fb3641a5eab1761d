import { create } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { Problem } from '../engine/problem/types.ts';
import type { Run } from '../engine/solver/types.ts';
import { type Activity, createChannel, PATIENCE_MS } from '../worker/channel.ts';
import type { FrameAnswer, FrameRequest } from '../worker/frame.ts';
import { lookAhead, readyAnswer, stopLookingAhead } from './lookAhead.ts';
import { reportCrash } from './notices.ts';
import { problemOf } from './problem.ts';
import { useScenario } from './scenario.ts';
import { useScreen } from './screen.ts';

/** One answer of the worker. Every panel draws from it, so all show the same iteration. */
export interface Frame extends FrameAnswer {
  request: FrameRequest;
  problem: Problem;
  run: Run;
}

export const useSolver = create<{ frame: Frame | null; activity: Activity }>(() => ({
  frame: null,
  activity: 'idle',
}));

export function useFrame(): Frame | null {
  return useSolver((solver) => solver.frame);
}

function runFor({ problem, settings }: FrameRequest): Run | null {
  const { frame } = useSolver.getState();
  return frame?.request.problem === problem && frame.request.settings === settings
    ? frame.run
    : null;
}

const channel = createChannel<FrameRequest, Frame>({
  async job(jobs, request) {
    stopLookingAhead();
    const known = runFor(request);
    const began = performance.now();
    const answer =
      (known && readyAnswer(request)) ?? (await jobs.computeFrame(request, known !== null));
    const run = known ?? answer.run!;
    if (performance.now() - began < PATIENCE_MS) {
      lookAhead(request, answer, run.iterations.length, (next) => jobs.computeFrame(next, true));
    }
    return { ...answer, request, problem: problemOf(request.problem), run };
  },
  onAnswer: (frame) => useSolver.setState({ frame }),
  onActivity: (activity) => useSolver.setState({ activity }),
  onCrash: reportCrash,
  keepsOvertaken: () => useScreen.getState().dragging,
});

function currentRequest(): FrameRequest {
  const { problem, settings, step, field, axes, zoom } = useScenario.getState();
  return { problem, settings, step, field, axes, zoom, aspect: useScreen.getState().aspect };
}

export function solveAgain(): void {
  channel.submit(currentRequest());
}

export function cancelSolving(): void {
  channel.cancel();
}

/** Keeps the frame in step with the scenario. Returns the function that stops it. */
export function startSolving(): () => void {
  let submitted: FrameRequest | null = null;
  const follow = (): void => {
    const request = currentRequest();
    if (shallow(request, submitted)) return;
    submitted = request;
    channel.submit(request);
  };
  const stops = [
    useScenario.subscribe(follow),
    useScreen.subscribe(follow),
    () => channel.close(),
    stopLookingAhead,
  ];
  follow();
  return () => stops.forEach((stop) => stop());
}

import { shallow } from 'zustand/shallow';
import type { FrameAnswer, FrameRequest } from '../worker/frame.ts';

type Compute = (request: FrameRequest) => Promise<FrameAnswer>;

/** The worker is asked for the neighbouring iterations once nothing has changed for this long. */
const QUIET_MS = 120;

let ready: { request: FrameRequest; answer: FrameAnswer }[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

export function readyAnswer(request: FrameRequest): FrameAnswer | undefined {
  return ready.find((known) => shallow(known.request, request))?.answer;
}

export function stopLookingAhead(): void {
  clearTimeout(timer);
}

/** Has the iterations on either side computed in advance, so that a step need not wait for them. */
export function lookAhead(
  shown: FrameRequest,
  answer: FrameAnswer,
  count: number,
  compute: Compute,
): void {
  const steps = [answer.index + 2, answer.index].filter((step) => step >= 1 && step <= count);
  const wanted = steps.map((step) => ({ ...shown, step }));
  const kept = ready.filter(({ request }) => wanted.some((other) => shallow(request, other)));
  const list = (ready = [...kept, { request: shown, answer }]);
  timer = setTimeout(() => {
    for (const request of wanted.filter((other) => !readyAnswer(other))) {
      // A failure here is met again, and reported, if the user does step there.
      compute(request).then(
        (early) => list.push({ request, answer: early }),
        () => {},
      );
    }
  }, QUIET_MS);
}

import { type GalleryEntry, settingsOf } from '../../src/content/entry.ts';
import { problemOf } from '../../src/state/problem.ts';
import { computeFrame, type FrameRequest } from '../../src/worker/frame.ts';

/** What the worker answers for a gallery entry, or for any text. */
export function frameOf(
  entry: Partial<GalleryEntry> & { problem: string },
  change: Partial<FrameRequest> = {},
) {
  const request: FrameRequest = {
    problem: entry.problem,
    settings: settingsOf(entry as GalleryEntry),
    step: entry.step ?? 1,
    field: 'smoothed',
    axes: [0, 1],
    zoom: null,
    aspect: 1.2,
    ...change,
  };
  const answer = computeFrame(request, false);
  return { ...answer, run: answer.run!, problem: problemOf(entry.problem) };
}

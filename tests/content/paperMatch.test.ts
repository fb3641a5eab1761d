import { expect, it } from 'vitest';
import { settingsOf } from '../../src/content/entry.ts';
import { departuresFrom, findPaperRun } from '../../src/content/paperMatch.ts';
import { PAPER_RUNS } from '../../src/content/paperRuns.ts';

const [first, , , second3] = PAPER_RUNS;

it('tells runs of one text apart by their origin, and lets go of an edited text', () => {
  expect(findPaperRun(second3.problem, 'paper-example-3b')?.id).toBe('paper-example-3b');
  expect(findPaperRun(first.problem, null)?.id).toBe('paper-example-1');
  expect(findPaperRun(`${first.problem}\nx1 <= 1`, first.id)).toBeUndefined();
});

it('names each setting that has left the paper’s value', () => {
  expect(departuresFrom(first, settingsOf(first))).toEqual([]);
  const moved = { ...settingsOf(first), rho: 2, eta: 0.5, start: [0, 0] };
  expect(departuresFrom(first, moved)).toEqual(['ρ₀', 'η', 'the start']);
});

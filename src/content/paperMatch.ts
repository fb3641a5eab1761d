import { PARAMETERS, SLIDER_NAMES } from '../engine/solver/settings.ts';
import type { Settings } from '../engine/solver/types.ts';
import { settingsOf } from './entry.ts';
import { PAPER_RUNS, type PaperRun } from './paperRuns.ts';

const OTHER_SETTINGS = {
  tolerance: 'the tolerance',
  start: 'the start',
  equalities: 'the treatment of equalities',
  shift: 'the shift',
  global: 'the global search',
  method: 'the method',
} as const;

/** The paper's run of this very text. Two runs share one text, and the origin tells them apart. */
export function findPaperRun(problem: string, origin: string | null): PaperRun | undefined {
  const candidates = PAPER_RUNS.filter((run) => run.problem === problem);
  return candidates.find(({ id }) => id === origin) ?? candidates[0];
}

/** The names of the settings that are not the paper's. */
export function departuresFrom(run: PaperRun, settings: Settings): string[] {
  const own = settingsOf(run);
  const names = [
    ...SLIDER_NAMES.map((name) => [name, PARAMETERS[name].symbol]),
    ...Object.entries(OTHER_SETTINGS),
  ] as [keyof Settings, string][];
  return names.filter(([key]) => settings[key] !== own[key]).map(([, name]) => name);
}

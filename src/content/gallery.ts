import type { GalleryEntry } from './entry.ts';
import { PAPER_RUNS } from './paperRuns.ts';
import { TEACHING_PROBLEMS } from './teachingProblems.ts';

export const GALLERY: GalleryEntry[] = [...TEACHING_PROBLEMS, ...PAPER_RUNS];

/** Problems from Hock & Schittkowski (1981) and the CEC 2006 suite, fetched when first needed. */
export async function loadPublished(): Promise<GalleryEntry[]> {
  const { default: problems } = await import('./published.json');
  return problems.map(({ id, source, problem, f, x }) => ({
    id,
    title: id.toUpperCase(),
    about: source,
    problem,
    settings: {},
    best: { f, x },
  }));
}

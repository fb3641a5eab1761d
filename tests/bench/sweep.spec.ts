// Prints its figures. Only what is drawn is asserted, never a time.
import { expect, type Page, test } from '@playwright/test';
import { scenarioOf } from '../../src/content/entry.ts';
import { PAPER_RUNS } from '../../src/content/paperRuns.ts';
import { writeFragment } from '../../src/scenario/link.ts';

const REPEATS = 3;

/** From Explore, the time includes loading the view and starting its workers. */
const CASES = [
  { cells: '40 × 40', from: 'explore', fine: false },
  { cells: '40 × 40', from: 'sensitivity', fine: false },
  { cells: '127 × 127', from: 'sensitivity', fine: true },
] as const;

/** Milliseconds from the click that asks for a map, to its first picture and to its last run. */
async function timeSweep(page: Page, { from, fine }: (typeof CASES)[number]) {
  const scenario = scenarioOf(PAPER_RUNS[0]);
  const isOpen = from === 'sensitivity';
  const sweep = { ...scenario.sweep, kind: isOpen ? ('one' as const) : ('two' as const), fine };
  await page.goto('about:blank');
  await page.goto(writeFragment({ ...scenario, view: from, sweep }));
  await page
    .locator(isOpen ? '.plot-sweep .point' : '.contour')
    .first()
    .waitFor({ state: 'attached' });
  if (isOpen) await page.locator('.sweep-progress [role=status]', { hasText: 'runs' }).waitFor();
  const control = isOpen
    ? page.getByRole('radio', { name: 'Two parameters' })
    : page.getByRole('button', { name: 'Sensitivity' });
  const times = await control.evaluate(async (element: HTMLElement) => {
    const began = performance.now();
    const timeOf = async (isThere: () => unknown): Promise<number> => {
      do await new Promise(requestAnimationFrame);
      while (!isThere());
      return performance.now() - began;
    };
    element.click();
    const first = await timeOf(() => document.querySelector('.plot-sweep .hm image'));
    const total = await timeOf(
      () => document.querySelector('.sweep-progress [role=status]')?.textContent,
    );
    return { first, total };
  });
  await expect(page.locator('.sweep-progress')).toHaveText(fine ? '16,129 runs' : '1,600 runs');
  await page.screenshot({ path: test.info().outputPath(fine ? 'fine.png' : 'usual.png') });
  return times;
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

test('a sweep of ρ₀ and ε₀ on Example 1, against ten times the cells', async ({ page }) => {
  const times = CASES.map((): { first: number; total: number }[] => []);
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    for (const [at, each] of CASES.entries()) times[at].push(await timeSweep(page, each));
  }
  const totals = times.map((all) => median(all.map(({ total }) => total)));
  console.log('Targets for 40 × 40: a first picture in 300 ms, the end in 3,000 ms.');
  console.table(
    CASES.map(({ cells, from }, at) => ({
      cells,
      from,
      'first picture, ms': Math.round(median(times[at].map(({ first }) => first))),
      'total, ms': Math.round(totals[at]),
    })),
  );
  console.log(
    `Ten times the cells take ${(totals[2] / totals[1]).toFixed(1)} times as long. Target: about 10.`,
  );
});

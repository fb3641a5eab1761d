// Prints its figures. Only what is drawn is asserted, never a time.
import { expect, type Page, test } from '@playwright/test';
import { scenarioOf } from '../../src/content/entry.ts';
import { PAPER_RUNS } from '../../src/content/paperRuns.ts';
import { writeFragment } from '../../src/scenario/link.ts';

const REPEATS = 3;

/** From a click on the tab, which starts new workers, to the first heat map and to the last run. */
async function timeSweep(page: Page, fine: boolean) {
  const scenario = scenarioOf(PAPER_RUNS[0]);
  await page.goto('about:blank');
  await page.goto(writeFragment({ ...scenario, sweep: { ...scenario.sweep, kind: 'two', fine } }));
  await page.locator('.js-plotly-plot .contour').first().waitFor({ state: 'attached' });
  const times = await page
    .getByRole('button', { name: 'Sensitivity' })
    .evaluate(async (tab: HTMLElement) => {
      const began = performance.now();
      const timeOf = async (isThere: () => unknown): Promise<number> => {
        do await new Promise(requestAnimationFrame);
        while (!isThere());
        return performance.now() - began;
      };
      tab.click();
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
  const pairs: Awaited<ReturnType<typeof timeSweep>>[][] = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    pairs.push([await timeSweep(page, false), await timeSweep(page, true)]);
  }
  const totals = [0, 1].map((size) => median(pairs.map((pair) => pair[size].total)));
  console.log('Targets for 40 × 40: a first picture in 300 ms, the end in 3,000 ms. Ratio ≤ 10.');
  console.table(
    ['40 × 40', '127 × 127'].map((cells, size) => ({
      cells,
      'first picture, ms': Math.round(median(pairs.map((pair) => pair[size].first))),
      'total, ms': Math.round(totals[size]),
      ratio: Number((totals[size] / totals[0]).toFixed(1)),
    })),
  );
});

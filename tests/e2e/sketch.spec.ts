import { expect, type Page } from '@playwright/test';
import { contours, linkTo, open, test } from './page.ts';

/** The share of pixels in two screenshots that differ by more than antialiasing does. */
function shareChanged(page: Page, shots: Buffer[]) {
  return page.evaluate(
    async (sources) => {
      const [a, b] = await Promise.all(
        sources.map(async (source) => {
          const image = Object.assign(new Image(), { src: `data:image/png;base64,${source}` });
          await image.decode();
          const pen = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
          pen.drawImage(image, 0, 0);
          return pen.getImageData(0, 0, image.width, image.height).data;
        }),
      );
      return (
        a.filter((value, at) => at % 4 === 1 && Math.abs(value - b[at]) > 90).length /
        (a.length / 4)
      );
    },
    shots.map((shot) => shot.toString('base64')),
  );
}

for (const id of ['opening', 'paper-example-3a', 'one-variable']) {
  test(`the quick picture of ${id} sharpens without a jump`, async ({ page }) => {
    // A page that never comes to rest by itself; pointing at a plot has Plotly draw it.
    await page.addInitScript(() => {
      const schedule = setTimeout;
      window.setTimeout = ((job: () => void, wait = 0) =>
        schedule(job, wait === 200 ? 1e9 : wait)) as never;
    });
    await open(page, linkTo(id, { step: 1, details: 'certificate' }));
    await expect(page.locator('.explore .js-plotly-plot')).toHaveCount(3);
    await page.keyboard.press('ArrowRight');
    await expect(page.locator('.stepper-count')).toContainText('2 of');
    for (const panel of ['field', 'penalty', 'section']) {
      const plot = page.locator(`.plot-${panel} .plot`);
      await expect(plot.locator('.plot-sketch')).toBeVisible();
      const quick = await plot.screenshot({ path: test.info().outputPath(`${panel}-quick.png`) });
      await plot.hover({ position: { x: 3, y: 3 } });
      await expect(plot.locator('.plot-sketch')).toBeHidden();
      const sharp = await plot.screenshot({ path: test.info().outputPath(`${panel}-sharp.png`) });
      expect(await shareChanged(page, [quick, sharp]), panel).toBeLessThan(0.012);
    }
    if (id !== 'one-variable') await expect(contours(page)).toBeAttached();
  });
}

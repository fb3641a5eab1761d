import { expect, type Page } from '@playwright/test';

/** Collects the page's requests, and its faults: errors, failed loads and policy violations. */
export async function watch(page: Page) {
  const seen = { faults: [] as string[], requests: [] as string[] };
  page.on('pageerror', (error) => seen.faults.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') seen.faults.push(`${message.text()} ${message.location().url}`);
  });
  page.on('request', (request) => {
    if (!/^(data|blob):/.test(request.url())) seen.requests.push(request.url().split('#')[0]);
  });
  // A violation that a library catches reaches the console only this way.
  await page.addInitScript(() => {
    addEventListener('securitypolicyviolation', (event) => {
      console.error(`${event.violatedDirective} blocked ${event.blockedURI}`);
    });
  });
  return seen;
}

export const rhoSlider = (page: Page) => page.getByRole('slider', { name: /^ρ/ });

const plottedData = (page: Page) =>
  page
    .locator('.js-plotly-plot .scatterlayer')
    .evaluateAll((layers) => layers.map((layer) => layer.innerHTML).join(''));

/** Needs the worker, Plotly and the fonts: moving a slider must redraw, with mathematics typeset. */
export async function expectWorkingApp(page: Page) {
  await expect(page.locator('.js-plotly-plot .contour').first()).toBeAttached();
  const before = await plottedData(page);
  await rhoSlider(page).press('PageUp');
  await expect.poll(() => plottedData(page)).not.toBe(before);
  const fonts = await page.evaluate(() =>
    document.fonts.load('1em KaTeX_Main').then((f) => f.length),
  );
  expect(fonts).toBe(1);
}

export function readPolicy(page: Page) {
  return page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
}

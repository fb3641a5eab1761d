import { expect, type Page } from '@playwright/test';
import { expectWorkingApp, rhoSlider, watch } from './deployment/app.ts';
import { type Host, test } from './deployment/host.ts';

test.use({ serviceWorkers: 'allow' });

const reloadButton = (page: Page) => page.getByRole('button', { name: /reload/i });

const activated = (page: Page) =>
  expect
    .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state))
    .toBe('activated');

async function visit(page: Page, host: Host) {
  await page.goto(host.url);
  await activated(page);
}

/** Returns once the page's service worker has been replaced by the new deployment's. */
async function findUpdate(page: Page) {
  await page.evaluate(async () => {
    const { serviceWorker } = navigator;
    const replaced = new Promise((resolve) =>
      serviceWorker.addEventListener('controllerchange', resolve),
    );
    // Coming back to the tab is one of the moments at which the app looks for an update.
    document.dispatchEvent(new Event('visibilitychange'));
    await replaced;
  });
  await activated(page);
}

function unreachable(page: Page, paths: string[]) {
  return page.evaluate(async (all) => {
    const reached = await Promise.all(
      all.map((path) =>
        fetch(path).then(
          ({ ok }) => ok,
          () => false,
        ),
      ),
    );
    return all.filter((_, i) => !reached[i]);
  }, paths);
}

test('after one visit the whole site works with no network', async ({ page, context, host }) => {
  await visit(page, host);
  await expect(reloadButton(page)).toBeHidden();
  await page.close();
  host.stop();
  await context.setOffline(true);

  const later = await context.newPage();
  const seen = await watch(later);
  await later.goto(`${host.url}?from=course-page`);
  await expectWorkingApp(later);
  expect(await unreachable(later, [...host.assets(), 'icon.svg'])).toEqual([]);
  expect(seen.faults).toEqual([]);
});

test('a new deployment is offered, not forced, and taking it keeps the work', async ({
  page,
  host,
}) => {
  await visit(page, host);
  await expectWorkingApp(page);
  const rho = await rhoSlider(page).inputValue();

  host.deploy('second');
  await findUpdate(page);
  await expect(reloadButton(page)).toBeVisible();
  await expect(page.locator('html')).not.toHaveAttribute('data-release');

  await reloadButton(page).click();
  await expect(page.locator('html')).toHaveAttribute('data-release', 'second');
  await expect(rhoSlider(page)).toHaveValue(rho);
  await expectWorkingApp(page);
});

test('an open page keeps its lazy parts through two deployments, and a plain reload updates it', async ({
  page,
  host,
}) => {
  await visit(page, host);
  const firstAssets = host.assets();
  for (const release of ['second', 'third']) {
    host.deploy(release);
    await findUpdate(page);
  }
  host.stop();
  expect(await unreachable(page, firstAssets)).toEqual([]);

  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-release', 'third');
  await expectWorkingApp(page);
});

test('where service workers are forbidden, the app runs and reports nothing', async ({
  page,
  host,
}) => {
  await page.addInitScript(() => {
    Object.defineProperty(Navigator.prototype, 'serviceWorker', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  });
  const seen = await watch(page);
  await page.goto(host.url);
  await expectWorkingApp(page);
  expect(seen.faults).toEqual([]);
});

// Usage: node .scripts/playwright.js FOLDER [options for `playwright test`]
import { ensureBrowser } from './browser.js';
import { ensureDependencies } from './dependencies.js';
import { step, tool } from './run.js';
import { ensureBuilt } from './targets.js';

const [folder, ...options] = process.argv.slice(2);

ensureDependencies();
await ensureBrowser();
ensureBuilt();
const playwright = tool('@playwright/test', 'playwright');
step(`Running ${folder}`, [playwright, 'test', '--config', folder, ...options]);

import { ensureBrowser } from './browser.js';
import { ensureDependencies } from './dependencies.js';
import { say, step, tool } from './run.js';
import { ensureBuilt } from './targets.js';

ensureDependencies();
step('Format check', [tool('oxfmt'), '--check']);
step('Lint', [tool('oxlint'), '--type-aware', '--deny-warnings']);
step('Types', [tool('typescript', 'tsc'), '--noEmit']);
step('Unit tests', [tool('vitest'), 'run']);
await ensureBrowser();
ensureBuilt();
step('Browser tests', [tool('@playwright/test', 'playwright'), 'test', '--config', 'tests/e2e']);
say('Every check passed');

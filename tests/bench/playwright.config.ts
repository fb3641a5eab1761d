import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: '.',
  outputDir: '../../test-results/bench',
  // One at a time, or the measurements would disturb each other.
  workers: 1,
  timeout: 300_000,
  reporter: 'list',
});

import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  testIgnore: 'e2e/installs/**',
  forbidOnly: true,
  fullyParallel: true,
  // One more than two cores, since tests also wait: for debounces, frames and a quiet network.
  workers: 3,
  reporter: 'list',
  // Software WebGL is slow on a busy machine, and no test is about speed.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    launchOptions: launchOptions(),
    viewport: { width: 960, height: 540 },
    // Starting a renderer costs more than many a test. See `@fresh` in e2e/support/test.ts.
    reuseContext: true,
  },
});

import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.js';

/** Tests of what a process holds or first fetches. They include the longest, so they go first. */
const FRESH = /@fresh|lifecycle\.spec|size\.spec|the heap is flat/;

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
  use: { launchOptions: launchOptions(), viewport: { width: 960, height: 540 } },
  projects: [
    { name: 'fresh', grep: FRESH },
    // Starting a renderer costs more than many a test. Playwright resets the page between them.
    { name: 'reused', grepInvert: FRESH, use: { reuseContext: true } },
  ],
});

// `npm run test:installs`: the tests that need the npm registry.
import { defineConfig } from '@playwright/test';
import browserTests from '../../playwright.config.js';

/** An install from git fetches every development dependency, and builds. */
const INSTALL_MS = 900_000;

export default defineConfig({
  ...browserTests,
  testDir: '.',
  testIgnore: [],
  // File by file, so that a worker's one install serves many tests.
  fullyParallel: false,
  workers: 2,
  timeout: INSTALL_MS,
  use: { ...browserTests.use, reuseContext: false },
});

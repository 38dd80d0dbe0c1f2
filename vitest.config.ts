import { defineConfig } from 'vitest/config';
import { source } from './scripts/build/for-browsers.js';

/** Long enough for a busy machine: no test is about speed. */
const TEST_MS = 120_000;
const POLL_MS = 50_000;

export default defineConfig({
  resolve: { alias: { orbfield: source('index.ts') } },
  test: {
    dir: 'src',
    maxWorkers: '100%',
    testTimeout: TEST_MS,
    hookTimeout: TEST_MS,
    expect: { poll: { timeout: POLL_MS } },
  },
});

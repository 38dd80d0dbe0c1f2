import { defineConfig, mergeConfig } from 'vitest/config';
import buildConfig from './vite.config.js';

/** Long enough for a busy machine: no test is about speed. */
const TEST_MS = 120_000;
const POLL_MS = 50_000;

export default defineConfig((environment) =>
  mergeConfig(buildConfig(environment), {
    test: {
      dir: 'src',
      maxWorkers: '100%',
      testTimeout: TEST_MS,
      hookTimeout: TEST_MS,
      expect: { poll: { timeout: POLL_MS } },
    },
  }),
);

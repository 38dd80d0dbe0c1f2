// The installed package in its users' unit tests, where the DOM is simulated.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { packWeb } from '../../scripts/pack/tarballs.js';
import { installWith, run } from './shell.js';

/** Long enough for a busy machine: no test is about speed. */
const TIMEOUT = '--testTimeout=120000';

const RUNNERS = {
  'Jest with jsdom': 'jest',
  'Vitest with jsdom': 'vitest run --globals --environment jsdom',
  'Vitest with happy-dom': 'vitest run --globals --environment happy-dom',
};

let project = '';

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'orbfield-unit-tests-'));
  cpSync('e2e/consumer/unit-tests', project, { recursive: true });
  // The same files as in `orbfield`, and far quicker to pack.
  installWith(`orbfield@file:${packWeb(project)}`, project);
});

test.afterAll(() => rmSync(project, { recursive: true, force: true }));

for (const [name, command] of Object.entries(RUNNERS)) {
  test(`under ${name} nothing throws or logs, and ready settles`, () => {
    const output = run(`NO_COLOR=1 npx ${command} ${TIMEOUT} 2>&1`, project);
    expect(output).toMatch(/Tests:? +\d+ passed/);
    // The simulated DOM's own complaints may bypass the console that the tests watch.
    expect(output).not.toMatch(/error|not implemented/i);
  });
}

import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { run } from './shell.js';

let folder = '';

test.beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'orbfield-from-git-'));
});

test.afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('installs from a git URL, in under 55 MB', () => {
  const repository = join(folder, 'repository');
  const project = join(folder, 'project');
  const tracked = run('git ls-files --cached --others --exclude-standard', resolve()).split('\n');
  for (const path of tracked.filter(existsSync)) cpSync(path, join(repository, path));
  run(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm copy',
    repository,
  );
  mkdirSync(project);
  run(`npm init -y && npm install --prefer-offline "git+file://${repository}"`, project);
  const script = `import { orbsSvg } from 'orbfield'; console.log(orbsSvg({ colors: ['red'] }))`;
  expect(run(`node --input-type=module -e "${script}"`, project)).toContain('#ff0000');
  expect(Number.parseInt(run('du -sk node_modules', project), 10) * 1024).toBeLessThan(55_000_000);
  const withPhotos = 'ORBFIELD_TOKEN=a-token-for-the-tests PORT=0 timeout 20 npx orbfield serve';
  expect(() => run(withPhotos, project)).toThrow('photos need the package sharp');
  for (const file of ['embed/orbfield.js', 'types/index.d.ts']) {
    expect(existsSync(join(project, 'node_modules/orbfield/dist', file))).toBe(true);
  }
});

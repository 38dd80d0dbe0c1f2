// Playwright drives only its own builds of these browsers; these drive the system's.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { findOnPath, installWithApt } from '../../scripts/browser.js';
import { freePort, LOOPBACK } from '../../scripts/static-server.js';

const VIEWPORT = { width: 1280, height: 800 };
const SOFTWARE_GL = ['libgl1-mesa-dri', 'libegl1', 'libgles2', 'libpci3'];

function findOrInstall(names, debianPackage) {
  if (!findOnPath(...names)) installWithApt(debianPackage, ...SOFTWARE_GL);
  const path = findOnPath(...names);
  if (!path)
    throw new Error(`${names[0]} is not on PATH. Run "sudo apt-get install ${debianPackage}".`);
  return path;
}

/** Both browsers need a display for WebGL. Gives a function that closes it again. */
export async function openDisplay() {
  if (process.platform !== 'linux' || process.env.DISPLAY) return () => {};
  const flags = ['-displayfd', '1', '-screen', '0', '1400x1000x24', '-nolisten', 'tcp'];
  const server = spawn(findOrInstall(['Xvfb'], 'xvfb'), flags, {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data');
  process.env.DISPLAY = `:${Number(number)}`;
  return () => server.kill();
}

export async function firefox() {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findOrInstall(['firefox-esr', 'firefox'], 'firefox-esr'),
    headless: false,
    defaultViewport: VIEWPORT,
    extraPrefsFirefox: { 'webgl.force-enabled': true },
  });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}

export async function webkit() {
  const port = await freePort();
  const path = findOrInstall(['WebKitWebDriver'], 'webkit2gtk-driver');
  const driver = spawn(path, [`--port=${port}`], { stdio: 'ignore' });

  async function call(method, route, body) {
    const response = await fetch(`http://${LOOPBACK}:${port}${route}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${route}: ${value.error} ${value.message}`);
    return value;
  }

  try {
    for (let tries = 0; tries < 50 && !(await call('GET', '/status').catch(() => {})); tries++) {
      await sleep(100);
    }
    const { sessionId, capabilities } = await call('POST', '/session', { capabilities: {} });
    const session = `/session/${sessionId}`;
    await call('POST', `${session}/window/rect`, VIEWPORT);
    return {
      version: `WebKitGTK ${capabilities.browserVersion}`,
      goto: (url) => call('POST', `${session}/url`, { url }),
      evaluate: (expression) =>
        call('POST', `${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      screenshot: async () => Buffer.from(await call('GET', `${session}/screenshot`), 'base64'),
      close: () => call('DELETE', session).finally(() => driver.kill()),
    };
  } catch (error) {
    driver.kill();
    throw error;
  }
}

import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromeLauncher } from '@web/test-runner-chrome';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { CHROMIUM_FLAGS, findBrowser, findHeadlessChromium } from './browsers.js';
import { freePort } from './free-port.js';

async function startWebKitDriver() {
  const port = await freePort();
  const command = ['-a', '-s', '-screen 0 1280x1024x24', findBrowser('webkit'), `--port=${port}`];
  // Xvfb has no GPU, and emulating one takes processor time from the tests.
  const env = { ...process.env, WEBKIT_DISABLE_DMABUF_RENDERER: '1' };
  const driver = spawn('xvfb-run', command, { env, stdio: 'ignore', detached: true });
  driver.unref();
  process.on('exit', () => process.kill(-driver.pid));
  for (let tries = 0; tries < 300; tries++) {
    if (await fetch(`http://127.0.0.1:${port}/status`).catch(() => sleep(100))) return port;
  }
  throw new Error('WebKitWebDriver did not start within 30 s');
}

const puppeteerLauncher = (options) =>
  chromeLauncher({
    // One page at a time: real key presses need the focus.
    concurrency: 1,
    // No test here watches the network, and reporting each module's request takes seconds a file.
    launchOptions: { ...options, networkEnabled: false },
  });

export const launchers = {
  chromium: () =>
    puppeteerLauncher({ executablePath: findHeadlessChromium(), args: CHROMIUM_FLAGS }),
  firefox: () =>
    puppeteerLauncher({
      browser: 'firefox',
      executablePath: findBrowser('firefox'),
      // Its list of what earlier tests have typed would take the arrow keys of later ones.
      extraPrefsFirefox: { 'browser.formfill.enable': false },
    }),
  webkit: async () =>
    webdriverLauncher({
      hostname: '127.0.0.1',
      port: await startWebKitDriver(),
      path: '/',
      logLevel: 'error',
      capabilities: { browserName: 'MiniBrowser', 'wdio:enforceWebDriverClassic': true },
    }),
};

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import {
  CHROMIUM_FLAGS,
  ONE_PROCESS_FLAGS,
  findBrowser,
  findHeadlessChromium,
} from '../../scripts/test/browsers.js';
import { fixtureApi } from './fixture-api.js';

const TYPES = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.html': 'text/html',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

const launch = (executablePath, flags = []) =>
  puppeteer.launch({ executablePath, args: [...CHROMIUM_FLAGS, ...flags] });

/** The browser that people have, as a benchmark needs it. */
export const launchFullChromium = (flags) => launch(findBrowser('chromium'), flags);

export const launchChromium = (flags = []) =>
  launch(findHeadlessChromium(), [...ONE_PROCESS_FLAGS, ...flags]);

/** For tests of what the headless shell cannot do: hide a tab, or go on while a navigation waits. */
export const launchChromiumWithTabs = (flags = []) =>
  launchFullChromium([...ONE_PROCESS_FLAGS, ...flags]);

/** Serves a folder, the fixture API and `routes` (a path to its body) on loopback. */
export async function serve(folder = '.', routes = {}) {
  const api = fixtureApi();
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    if (path.startsWith('/api/')) return api(request, response);
    const body = routes[path] ?? (await readFile(folder + path).catch(() => undefined));
    const status = body !== undefined ? 200 : path === '/favicon.ico' ? 204 : 404;
    response.writeHead(status, {
      'content-type': `${TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`,
    });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    routes,
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

/** A new page, with a list that gathers its uncaught errors and its console's errors and warnings. */
export async function openPage(browser) {
  const page = await browser.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on(
    'console',
    (message) => /error|warn/.test(message.type()) && problems.push(message.text()),
  );
  return { page, problems };
}

/** Types a text in which a tab is the Tab key. Puppeteer would insert it. */
export async function typeKeys({ keyboard }, text) {
  for (const key of text) await (key === '\t' ? keyboard.press('Tab') : keyboard.type(key));
}

/**
 * Waits for an element, shown or not. Puppeteer's own wait misses one that appears inside a shadow
 * root, unless it is told to wait for a visible one.
 */
export async function waitForElement(frame, selector) {
  for (const end = performance.now() + 30_000; performance.now() < end; await sleep(25)) {
    const element = await frame.$(selector);
    if (element) return element;
  }
  throw new Error(`Never appeared: ${selector}`);
}

/** Steps through the history, in a later task: the page that goes could not reply to the driver. */
export const go = (page, steps) =>
  page.evaluate((steps) => void setTimeout(() => history.go(steps)), steps);

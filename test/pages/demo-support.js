import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import axe from 'axe-core';
import { build } from 'vite';
import { serveDemo } from '../../demo/server/serve.js';
import { DEMO_FOLDER, ensureDemo } from '../../scripts/build/demo.js';
import { launchChromium, openPage, waitForElement } from '../support/chromium.js';

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 320, height: 640, isMobile: true, hasTouch: true };

const POLL_MS = 25;

let testingScript;

async function bundleTesting() {
  const lib = { entry: 'src/testing/index.ts', name: 'AttuneTesting', formats: ['iife'] };
  const [{ output }] = await build({ build: { lib, write: false, sourcemap: false } });
  return output[0].code;
}

/** What a person can do and see on a page or in a frame. */
class Visit {
  constructor(page, problems, frame = page) {
    Object.assign(this, { page, problems, frame });
  }

  async enter(selector) {
    const iframe = await this.#reveal(selector);
    await this.until(selector, (it) => it.contentDocument.querySelector('li, tr'));
    return new Visit(this.page, this.problems, await iframe.contentFrame());
  }

  /** Centred, so that the sticky masthead is not in the way. */
  async #reveal(selector) {
    const element = await waitForElement(this.frame, selector);
    await element.evaluate((it) => it.scrollIntoView({ block: 'center', behavior: 'instant' }));
    return element;
  }

  async click(selector) {
    await (await this.#reveal(selector)).click();
  }

  async type(selector, text) {
    await this.click(selector);
    await this.page.keyboard.type(text);
  }

  /** Presses keys in turn, such as `Enter` or `Control+k`. */
  async press(...keys) {
    const { keyboard } = this.page;
    for (const chord of keys.map((key) => key.split('+'))) {
      for (const key of chord) await keyboard.down(key);
      for (const key of chord.reverse()) await keyboard.up(key);
    }
  }

  /** Selects the focused field's text, as the shortcut would on any system, and types over it. */
  async retype(text) {
    await this.frame.evaluate(() => document.execCommand('selectAll'));
    await this.page.keyboard.type(text);
  }

  read(selector, reader, ...args) {
    return this.frame.$eval(selector, reader, ...args);
  }

  texts(selector) {
    return this.frame.$$eval(selector, (all) => all.map((it) => it.textContent.trim()));
  }

  async until(selector, condition, ...args) {
    const element = await waitForElement(this.frame, selector);
    await this.frame.waitForFunction(condition, { polling: POLL_MS }, element, ...args);
  }

  /** Waits until the first match of `selector` holds `text`. */
  async sees(selector, text) {
    const deadline = Date.now() + 30_000;
    for (let found; !(found = (await this.texts(selector))[0])?.includes(text);) {
      assert.ok(Date.now() < deadline, `${selector} should hold "${text}", but has "${found}"`);
      await setTimeout(POLL_MS);
    }
  }

  /** Stops Attune's clock. From here on only `tick` moves it. */
  async freezeTime() {
    await this.frame.addScriptTag({ content: await (testingScript ??= bundleTesting()) });
    await this.frame.evaluate(() => void (window.clock = window.AttuneTesting.fakeClock()));
  }

  tick(ms) {
    return this.frame.evaluate((ms) => window.clock.tickAsync(ms), ms);
  }

  /** Chromium logs each failed request. This takes away one that the test asked for. */
  expectStatus(status) {
    const at = this.problems.findIndex((text) => text.includes(`status of ${status}`));
    assert.notEqual(at, -1, `no request ended in ${status}`);
    this.problems.splice(at, 1);
  }

  async audit(scope = 'html') {
    if (!(await this.frame.evaluate(() => 'axe' in window))) await this.frame.evaluate(axe.source);
    const findings = await this.frame.evaluate(async (scope) => {
      const options = { iframes: false, resultTypes: ['violations'] };
      const { violations } = await window.axe.run(scope, options);
      return violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`),
      );
    }, scope);
    assert.deepEqual(findings, []);
  }
}

/** Serves the demo as `npm start` does. Only the first to ask has to build it. */
export async function startDemo() {
  await ensureDemo();
  return serveDemo(DEMO_FOLDER);
}

/**
 * Sets a suite up with a browser and the site that `start` gives, and returns a function that
 * visits it. A test fails if its page logs an error or a warning, or asks another host.
 */
export function useSite(start, launch = launchChromium) {
  let site, browser, context;
  const visits = [];

  before(async () => {
    site = await start();
    browser = await launch();
  });
  afterEach(async () => {
    const problems = visits.splice(0).flatMap((visit) => visit.problems);
    await context?.close();
    context = undefined;
    assert.deepEqual(problems, []);
  });
  after(() => Promise.all([browser?.close(), site?.close()]));

  return async ({ viewport = DESKTOP, scheme = 'light', motion = 'reduce', userAgent } = {}) => {
    const { origin } = new URL(site.url);
    context ??= await browser.createBrowserContext();
    await context.overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write']);
    const { page, problems } = await openPage(context);
    page.on('request', (request) => {
      const url = request.url();
      if (/^http/.test(url) && !url.startsWith(site.url)) problems.push(`Asked for ${url}`);
    });
    if (userAgent) await page.setUserAgent({ userAgent });
    await page.setViewport(viewport);
    await page.emulateMediaFeatures([
      { name: 'prefers-color-scheme', value: scheme },
      { name: 'prefers-reduced-motion', value: motion },
    ]);
    await page.goto(site.url);
    visits.push(new Visit(page, problems));
    return visits.at(-1);
  };
}

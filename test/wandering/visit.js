import { after, describe, it } from 'node:test';
import { SKINS } from '../../scripts/tags.js';
import { launchChromium } from '../support/chromium.js';
import { DEVICES } from '../support/devices.js';
import { startServer } from './server.js';

const server = await startServer();
after(server.close);

/** Opens the stage. `stage.name(…)` calls that function of page/stage.js. */
async function visit(skin, device) {
  const browser = await launchChromium();
  const page = await browser.newPage();
  await page.setViewport(DEVICES[device]);
  // The stage ends each motion itself, and to paint it would only cost time.
  await (await page.createCDPSession()).send('Animation.setPlaybackRate', { playbackRate: 0 });
  page.on('dialog', (dialog) => dialog.dismiss());
  await page.goto(server.url);
  await page.waitForFunction(() => window.stage);
  await page.evaluate((skin) => document.documentElement.setAttribute('platform', skin), skin);
  const call = (name, args) => window.stage[name](...args);
  const stage = new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...args) =>
          page.evaluate(call, name, args),
    },
  );
  return { page, stage, close: () => browser.close() };
}

const first = await visit('material', 'desktop');
/** One or more for each element that the bundle defines. */
const SCENES = await first.stage.listScenes();
await first.close();

let count = 0;

function describeVisit(skin, device, check) {
  describe(`in ${skin}, on a ${device},`, { concurrency: 1 }, () => {
    let visitor;
    async function leave() {
      await visitor?.close();
      visitor = undefined;
    }
    after(leave);
    for (const scene of SCENES) {
      const number = ++count;
      it(`<${scene.tag}>, ${scene.name}`, async () => {
        visitor ??= await visit(skin, device);
        try {
          await check(visitor, scene, number);
        } catch (error) {
          // A fault may have broken the page, and must not fail the next scene too.
          await leave();
          throw error;
        }
      });
    }
  });
}

/** Runs `check(visitor, scene, number)` on each scene, in each skin and on each of the devices. */
export function describeScenes(title, devices, check) {
  // A tap is mostly a wait for the next frame, so the skins go side by side.
  describe(title, { concurrency: SKINS.length }, () => {
    for (const device of devices) for (const skin of SKINS) describeVisit(skin, device, check);
  });
}

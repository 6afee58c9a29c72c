import { FAKE_CLOCK, html, scripts, useApp } from '../support/app-server.js';
import { DEVICES, pressAt } from '../support/devices.js';

/** Another build, such as that of a release, by its path from the project's root. */
const BUNDLE = process.env.ATTUNE_BUNDLE ?? 'dist/attune.js';
const HEAD = `<meta name="viewport" content="width=device-width">${scripts(`/${BUNDLE}`)}${FAKE_CLOCK}`;

export const app = useApp();

export const open = (body, device = 'phone', skin = 'cupertino') =>
  app.open(html(HEAD, body).replace('fluent', skin), {
    prepare: (page) => page.setViewport(DEVICES[device]),
  });

/** Lets time pass, and ends all motion. */
export const rest = (ms = 1000) =>
  app.page.evaluate(async (ms) => {
    const rootsIn = (root) => [
      root,
      ...[...root.querySelectorAll('*')].flatMap((it) =>
        it.shadowRoot ? rootsIn(it.shadowRoot) : [],
      ),
    ];
    for (const wait of [ms, 0]) {
      await window.clock.tickAsync(wait);
      await new Promise(requestAnimationFrame);
      for (const animation of rootsIn(document).flatMap((it) => it.getAnimations()))
        if (animation.effect.getTiming().iterations !== Infinity) animation.finish();
    }
    await new Promise(requestAnimationFrame);
  }, ms);

export const boxOf = (selector) =>
  app.page.$eval(selector, (it) => it.getBoundingClientRect().toJSON());

export async function centreOf(selector) {
  const { x, y, width, height } = await boxOf(selector);
  return [x + width / 2, y + height / 2];
}

/** Presses where an element is now, without scrolling to it. */
export const press = async (selector, count) => pressAt(app.page, await centreOf(selector), count);

export const texts = (selector) =>
  app.page.$$eval(selector, (all) => all.map((it) => it.textContent.trim()));

export const isOpen = (selector = 'async-dialog') => app.page.$eval(selector, ({ open }) => open);

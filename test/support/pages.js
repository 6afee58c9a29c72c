import { after, before } from 'node:test';
import { launchChromium, openPage, serve } from './chromium.js';

/** Gives the file a Chromium and a server, and a way to open markup beside the built script. */
export function usePages(flags, launch = launchChromium) {
  const site = {
    async open(markup, prepare) {
      const { page, problems } = await openPage(site.browser);
      site.server.routes['/page.html'] =
        `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width"><script src="/dist/attune.js"></script>${markup}`;
      await prepare?.(page);
      await page.goto(`${site.server.url}/page.html`);
      return { page, problems };
    },
  };
  before(async () => {
    site.browser = await launch(flags);
    site.server = await serve();
  });
  after(async () => {
    await site.browser.close();
    site.server.close();
  });
  return site;
}

/** Prepares a page with a media feature, such as `forced-colors`. */
export const emulating = (name, value) => async (page) =>
  (await page.createCDPSession()).send('Emulation.setEmulatedMedia', {
    features: [{ name, value }],
  });

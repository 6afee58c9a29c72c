// The scripts and style sheets that a server's page needs, beside those that this page has.
import { matches } from '../../../../dom/element-methods.js';
import { baseOf, isProgram, resolve } from '../../../../controllers/pages/parse.js';

const ASSETS = 'script[src], link[rel~=stylesheet][href], head style';

/** A script has had its effect, even once a swap has removed its element. */
const loaded = new Set<string>();

function assetsOf(page: Document, base: URL | string): Map<string, Element> {
  const assets = [...page.querySelectorAll(ASSETS)].filter(
    (it) => it.localName !== 'script' || isProgram(it),
  );
  function keyOf(asset: Element) {
    const url = asset.getAttribute('src') ?? asset.getAttribute('href');
    return url === null ? asset.textContent : resolve(url, base).href;
  }
  return new Map(assets.map((asset) => [keyOf(asset), asset]));
}

/** Call it before each swap. */
export function missingAssets(page: Document, url: URL): Element[] {
  for (const key of assetsOf(document, document.baseURI).keys()) loaded.add(key);
  return [...assetsOf(page, baseOf(page, url))]
    .filter(([key]) => !loaded.has(key))
    .map(([, asset]) => asset);
}

/** For a page that the browser cannot open, because it is the response to a POST. */
export function addStyleSheets(assets: Element[], base: URL): void {
  for (const asset of assets.filter((it) => matches(it, 'head :is(link, style)'))) {
    const copy = document.importNode(asset, true);
    if (copy instanceof HTMLLinkElement) copy.href = resolve(asset.getAttribute('href'), base).href;
    document.head.append(copy);
  }
}

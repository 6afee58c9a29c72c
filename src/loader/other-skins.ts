// In each of the loader's elements: a skin that it has come without is one of the files beside it.
import { sheetSource } from '../skins/registry.js';
import { withRetries } from '../timing/late-module.js';

/** Each render asks again, and must not start the tries anew. */
const asked = new Set<string>();

sheetSource.fetch = (skin, tag) => {
  const url = import.meta.resolve(`./${tag}.${skin}.js`);
  if (!asked.has(url)) withRetries(() => import(/* @vite-ignore */ url), url).catch(() => {});
  asked.add(url);
};

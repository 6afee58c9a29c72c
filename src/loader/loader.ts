// dist/loader.js: fetches the elements that a page has, in the skins that they wear.
import { check } from '../checks/arguments.js';
import type * as Attune from '../index.js';
import { loadElementsIn, loadForLastPage, watch } from './elements.js';
import { entriesFor, load, localeEntries } from './entries.js';

type Api = typeof Attune;

function anchorOf(options: string | { anchor?: Element }): Element {
  const anchor = typeof options === 'string' ? undefined : options?.anchor;
  return anchor instanceof Element ? anchor : document.documentElement;
}

/** The exports of the last entry, once all have come. Beside attune.js, that has them all. */
async function library<Name extends keyof Api>(...entries: string[]): Promise<Pick<Api, Name>> {
  const whole = (globalThis as { Attune?: Api }).Attune;
  if (whole?.registerSkin) return whole;
  return (await Promise.all(entries.map(load<Api>))).at(-1)!;
}

/** Loads the elements in an open shadow root, now and as they are added. Resolves when those there are defined. */
export function loadElements(root: Document | ShadowRoot = document): Promise<void> {
  check(typeof root?.querySelectorAll === 'function', 'root', 'a document or a shadow root', root);
  watch(root);
  return loadElementsIn(root);
}

export async function showToast(toast: string | Attune.ToastOptions): Promise<boolean> {
  const { showToast } = await library<'showToast'>(...entriesFor('attune-toast', anchorOf(toast)));
  return showToast(toast);
}

export async function showConfirm(question: string | Attune.ConfirmOptions): Promise<boolean> {
  const { showConfirm } = await library<'showConfirm'>(
    ...entriesFor('attune-confirm', anchorOf(question)),
  );
  return showConfirm(question);
}

export async function registerSkin(name: string, definition: Attune.SkinDefinition): Promise<void> {
  (await library<'registerSkin'>('registries')).registerSkin(name, definition);
}

/** The built-in words for the language come first, so that these replace them. */
export async function registerMessages(lang: string, messages: Attune.Messages): Promise<void> {
  const { registerMessages } = await library<'registerMessages'>(
    ...localeEntries(`${lang}`),
    'registries',
  );
  registerMessages(lang, messages);
}

if (globalThis.document) {
  // The console has been told of a failure.
  const loadAll = () => void loadElements().catch(() => {});
  loadAll();
  addEventListener('online', loadAll);
  loadForLastPage();
}

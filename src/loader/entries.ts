// Imports entry points. Each names all the files that it needs, so that those come in one round trip.
import manifest from 'loader-manifest';
import { deviceSkin, skinName } from '../skins/platform.js';
import { withRetries } from '../timing/late-module.js';

export const MANIFEST = manifest;

const promises = new Map<string, Promise<unknown>>();

function inherited(element: Element, name: string): string {
  const value = element.closest(`[${name}]:not([${name}=""])`)?.getAttribute(name);
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return value ?? (host instanceof Element ? inherited(host, name) : '');
}

export function localeEntries(lang: string): string[] {
  const [language] = lang.toLowerCase().split(/[-_]/);
  return manifest.locales.includes(language) ? [`locale.${language}`] : [];
}

/** What an element needs at a place in the page: its words, and last itself in one skin. */
export function entriesFor(tag: string, place: Element): string[] {
  const asked = skinName(inherited(place, 'platform'));
  const skin = manifest.skins.includes(asked) ? asked : deviceSkin();
  return [...localeEntries(inherited(place, 'lang')), `${tag}.${skin}`];
}

async function importFile(file: string): Promise<unknown> {
  const url = import.meta.resolve(`./${manifest.folder}/${file}.js`);
  return import(/* @vite-ignore */ url).catch((cause) => {
    throw new Error(`Attune could not load ${url}`, { cause });
  });
}

/** `entry` is a name such as `async-form.fluent`, `locale.de` or `enhancer`. Gives its exports. */
export async function load<Exports>(entry: string): Promise<Exports> {
  const [family, variant] = entry.split('.');
  const shared = manifest.files[family].map((file) => file.replace('*', variant));
  return (await Promise.all([...shared, entry].map(importFile))).at(-1) as Exports;
}

/** Tries several times. Once it has given up, the next need of the entry starts anew. */
export function keepLoading(entry: string): Promise<unknown> {
  if (!promises.has(entry)) {
    const promise = withRetries(() => load(entry), entry);
    promise.catch(() => promises.delete(entry));
    promises.set(entry, promise);
  }
  return promises.get(entry)!;
}

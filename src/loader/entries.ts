// Fetches and runs entry points. Plain imports would not do: they find what they need one round trip
// at a time, and browsers never ask again for a module that has failed.
import manifest from 'loader-manifest';
import { deviceSkin, skinName } from '../skins/platform.js';
import { clock } from '../timing/clock.js';

type Require = (name: string) => object;
/** A file holds pieces of the library, by name. scripts/build/loader.js writes them. */
type Pieces = Record<string, (require: Require, exports: object) => void>;

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 30_000;

export const MANIFEST = manifest;

const pieces: Pieces = {};
const results = new Map<string, object>([['loader', { load, loadFor, keepLoading }]]);
const fetches = new Map<string, Promise<void>>();
const promises = new Map<string, Promise<object>>();
let failures = 0;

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

function run(name: string): object {
  if (!results.has(name)) {
    results.set(name, {});
    pieces[name](run, results.get(name)!);
  }
  return results.get(name)!;
}

async function importFile(file: string): Promise<void> {
  const url = import.meta.resolve(`./${manifest.folder}/${file}.js`);
  try {
    const module = await import(/* @vite-ignore */ failures ? `${url}?try=${failures}` : url);
    Object.assign(pieces, module.default);
  } catch (cause) {
    failures++;
    fetches.delete(file);
    console.error(`Attune could not load ${url}`);
    throw new Error(`Attune could not load ${url}`, { cause });
  }
}

function fetchFile(file: string): Promise<void> {
  if (!fetches.has(file)) fetches.set(file, importFile(file));
  return fetches.get(file)!;
}

/** `entry` is a name such as `async-form.fluent`, `locale.de` or `lists`. */
function fetchEntry(entry: string): Promise<unknown> {
  const [family, variant] = entry.split('.');
  return Promise.all(manifest.files[family].map((file) => fetchFile(file.replace('*', variant))));
}

/** Fetches all that the entries need at once, and runs them in order. Gives their exports. */
export async function load<Exports = object>(...entries: string[]): Promise<Exports[]> {
  await Promise.all(entries.map(fetchEntry));
  return entries.map(run) as Exports[];
}

/** The exports of an element's entry point, in the skin and the language of a place in the page. */
export async function loadFor<Exports>(tag: string, place: Element): Promise<Exports> {
  return (await load<Exports>(...entriesFor(tag, place))).at(-1)!;
}

async function loadOrRetry(entry: string, pause: number): Promise<object> {
  const hasCome = await fetchEntry(entry).catch(() => false);
  if (hasCome) return run(entry);
  await new Promise<void>((resolve) => clock.setTimeout(resolve, pause));
  return loadOrRetry(entry, Math.min(pause * 2, LONGEST_RETRY_MS));
}

/** Loads an entry, however many tries that takes. */
export function keepLoading<Exports = object>(entry: string): Promise<Exports> {
  if (!promises.has(entry)) promises.set(entry, loadOrRetry(entry, FIRST_RETRY_MS));
  return promises.get(entry) as Promise<Exports>;
}

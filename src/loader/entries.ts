// Fetches and runs entry points. Plain imports would not do: they find what they need one round trip
// at a time, and browsers never ask again for a module that has failed.
import manifest from 'loader-manifest';
import { clock } from '../timing/clock.js';

type Require = (name: string) => object;
/** A file holds pieces of the library, by name. scripts/build/loader.js writes them. */
type Pieces = Record<string, (require: Require, exports: object) => void>;

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 30_000;

export const MANIFEST = manifest;

const pieces: Pieces = {};
const results = new Map<string, object>([['loader', { load, keepLoading }]]);
const fetches = new Map<string, Promise<void>>();
const promises = new Map<string, Promise<object>>();
let failures = 0;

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

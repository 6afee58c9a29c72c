import { deadlineClock, timeline } from './clock.js';

const PAUSES_MS = [1000, 2000, 4000, 8000];

/** Names each failure, and gives up after five. */
export async function withRetries<T>(attempt: () => Promise<T>, name: string): Promise<T> {
  for (const pause of PAUSES_MS) {
    try {
      return await attempt();
    } catch (error) {
      console.error(`Attune could not load ${name}`, error);
    }
    await new Promise<void>((resolve) => deadlineClock.setTimeout(resolve, pause));
  }
  return attempt();
}

/** Code that is fetched at its first use. */
export class LateModule<Module> {
  /** Once it has come. */
  module?: Module;
  readonly name: string;
  readonly #import: () => Promise<Module>;
  #retries?: Promise<Module | undefined>;

  constructor(name: string, importModule: () => Promise<Module>) {
    this.name = name;
    this.#import = importModule;
  }

  /** Tries once. */
  async load(): Promise<Module> {
    if (this.module) return this.module;
    const request = this.#import();
    (timeline.imports ??= new Set()).add(request);
    return (this.module = await request.finally(() => timeline.imports!.delete(request)));
  }

  /** Tries several times, and gives nothing if none succeeds. A later call starts anew. */
  keepLoading(): Promise<Module | undefined> {
    this.#retries ??= withRetries(() => this.load(), this.name).catch(
      () => (this.#retries = undefined),
    );
    return this.#retries;
  }
}

import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../controllers/host/host.js';

export interface PostedOrderSettings {
  /** The page's `<select>`, while its values have to be posted in another order than its options'. */
  select(): HTMLSelectElement | null;
  values(): string[];
}

/** Puts a wrapped select's entries in order, in the places that they have among the form's others. */
export class PostedOrderController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #settings: PostedOrderSettings;
  #root?: Node;

  constructor(host: ElementHost, settings: PostedOrderSettings) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  hostConnected(): void {
    this.#root = this.#host.getRootNode();
    this.#root.addEventListener('formdata', this, true);
  }

  hostDisconnected(): void {
    this.#root?.removeEventListener('formdata', this, true);
  }

  handleEvent({ target, formData }: FormDataEvent): void {
    const select = this.#settings.select();
    if (!select || select.form !== target) return;
    const ranks = new Map<unknown, number>(this.#settings.values().map((it, i) => [it, i]));
    const entries = [...formData];
    const own = new Set(
      entries.filter(([name, value]) => name === select.name && ranks.has(value)),
    );
    const sorted = [...own].sort(([, a], [, b]) => ranks.get(b)! - ranks.get(a)!);
    for (const name of new Set(entries.map(([name]) => name))) formData.delete(name);
    for (const entry of entries)
      formData.append(...((own.has(entry) ? sorted.pop()! : entry) as [string, string]));
  }
}

import { HeldSubmitController } from '../../controllers/form-association/held-submit.js';
import type { ElementHost } from '../../controllers/host/host.js';
import type { Localizer } from '../../controllers/host/localizer.js';
import { holdsFocus } from '../../dom/focus.js';
import type { FilterController } from './filter.js';
import type { Refusal } from './text-entry.js';

interface AdditionsHost extends ElementHost {
  open: boolean;
}

export interface AdditionsParts {
  filter: FilterController;
  localizer: Localizer;
  pending(): string[];
}

/** Tells the user and the form how the adding of texts is going. */
export class AdditionsController {
  readonly heldSubmit: HeldSubmitController;
  readonly #host: AdditionsHost;
  readonly #parts: AdditionsParts;
  #refusal?: Refusal;

  constructor(host: AdditionsHost, parts: AdditionsParts) {
    this.#host = host;
    this.#parts = parts;
    this.heldSubmit = new HeldSubmitController(host, () => parts.pending().length > 0);
  }

  /** Why the text in the field was not added. It goes with that text. */
  get error(): string {
    const { filter, localizer } = this.#parts;
    const { texts = [], message } = (filter.isRefused && filter.typed && this.#refusal) || {};
    return message || (texts.length ? localizer.get('notAdded', { query: texts.join(', ') }) : '');
  }

  get news(): string {
    const { pending, localizer } = this.#parts;
    return pending().length ? localizer.get('addingItem', { query: pending().join(', ') }) : '';
  }

  /** Puts the texts back into the field, before whatever has been typed since. */
  refuse({ texts, message }: Refusal): void {
    const { filter } = this.#parts;
    const earlier = this.error ? this.#refusal!.texts : [];
    this.#refusal = { texts: [...texts, ...earlier], message };
    filter.typed = [...texts, filter.typed ?? []].flat().join(', ');
    filter.isRefused = true;
    this.heldSubmit.drop();
    this.#host.open ||= holdsFocus(this.#host);
    this.#host.requestUpdate();
  }
}

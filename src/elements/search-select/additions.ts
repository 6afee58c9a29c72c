import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../controllers/host/host.js';
import type { Localizer } from '../../controllers/host/localizer.js';
import { swallow } from '../../dom/events.js';
import { holdsFocus } from '../../dom/focus.js';
import { Timer } from '../../timing/timer.js';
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
export class AdditionsController implements ReactiveController {
  readonly #host: AdditionsHost;
  readonly #parts: AdditionsParts;
  readonly #resubmit = new Timer();
  #refusal?: Refusal;
  #heldSubmit?: SubmitEvent;

  constructor(host: AdditionsHost, parts: AdditionsParts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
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
    this.#heldSubmit = undefined;
    this.#host.open ||= holdsFocus(this.#host);
    this.#host.requestUpdate();
  }

  /** Holds a submission back while something is being added, and repeats it afterwards. */
  guard(event: SubmitEvent): void {
    if (!this.#parts.pending().length) return;
    swallow(event);
    this.#heldSubmit = event;
  }

  dropSubmit(): void {
    this.#heldSubmit = undefined;
  }

  hostUpdated(): void {
    if (!this.#heldSubmit || this.#parts.pending().length) return;
    this.#resubmit.start(0, () => {
      const { target, submitter } = this.#heldSubmit ?? {};
      const form = target as HTMLFormElement | undefined;
      this.dropSubmit();
      form?.requestSubmit(
        (submitter as HTMLButtonElement | null)?.form === form ? submitter : null,
      );
    });
  }

  hostDisconnected(): void {
    this.dropSubmit();
  }
}

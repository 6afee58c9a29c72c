import type { ReactiveController } from 'lit';
import { Autosave, type Readiness } from '../../actions/autosave.js';
import { awaitsVerdict, validityListeners } from '../../controllers/form-association/form.js';
import type { ElementHost } from '../../controllers/host/host.js';
import type { EditsController } from './editing/edits.js';
import { blockingFieldOf, type FormField } from './fields/fields.js';
import type { SchemaController } from './schema/schema.js';

interface AutosaveHost extends ElementHost {
  autosave: boolean;
  record: unknown;
  readonly isLive: boolean;
  delay: number;
  maxWait: number;
}

export interface AutosaveSettings {
  schema: SchemaController;
  /** Whether the fields have yet to get their record's data. */
  awaitsLoad(): boolean;
  /** Whether a submission of another kind has to end first. */
  isBusy(): boolean;
  /** `isPageGoing` says that no answer will be heard any more. */
  save(isPageGoing: boolean): void;
  /** The user is back at this tab. */
  onReturn(): void;
}

/** Runs the autosave machine for a form, and tells it what happens to the page. */
export class AutosaveController implements ReactiveController {
  readonly machine: Autosave;
  /** What holds the save back, while the machine's state is `invalid`. */
  invalidField?: FormField;
  readonly #host: AutosaveHost;
  readonly #edits: EditsController;
  readonly #settings: AutosaveSettings;
  #isPageGoing = false;
  #listening?: AbortController;

  constructor(host: AutosaveHost, edits: EditsController, settings: AutosaveSettings) {
    this.#host = host;
    this.#edits = edits;
    this.#settings = settings;
    this.machine = new Autosave({
      isDirty: () => host.autosave && !host.isLive && edits.isDirty,
      revision: () => edits.revision,
      readiness: (isLastMoment) => this.readiness(isLastMoment),
      save: () => settings.save(this.#isPageGoing),
      timing: () => host,
      onChange: () => host.requestUpdate(),
    });
    host.addController(this);
  }

  readiness(isLastMoment: boolean): Readiness {
    const { form, gestures } = this.#edits;
    const { schema, awaitsLoad, isBusy } = this.#settings;
    if (!form) return 'invalid';
    const validates = !form.hasAttribute('novalidate');
    const verdict = schema.state;
    const invalid =
      blockingFieldOf(form) ?? (verdict === 'invalid' ? schema.firstInvalid : undefined);
    if (invalid !== this.invalidField) this.#host.requestUpdate();
    this.invalidField = invalid;
    if (invalid || verdict === 'invalid' || awaitsLoad()) return 'invalid';
    if (gestures.isDragging) return 'pending';
    // Half a word, or one that is not yet judged, is better than none.
    if (isLastMoment) return 'ready';
    const isTyping = gestures.isComposing && !document.hidden;
    const isUnjudged = verdict === 'pending' || (validates && awaitsVerdict(form));
    return isTyping || isUnjudged || isBusy() ? 'pending' : 'ready';
  }

  /** The schema has spoken, which may end a hold, or move it to another field. */
  judged(): void {
    const { machine } = this;
    machine.recheck();
    if (machine.state === 'invalid' && this.readiness(false) !== 'invalid') machine.edited();
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    const onVisibility = () => (document.hidden ? this.machine.hurry() : this.#settings.onReturn());
    document.addEventListener('visibilitychange', onVisibility, options);
    addEventListener('online', () => this.machine.hurry(), options);
    addEventListener('pagehide', () => this.#saveAsPageGoes(), options);
    validityListeners.add(this.#onValidity);
    this.machine.edited();
  }

  hostUpdate(): void {
    this.machine.retime();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    validityListeners.delete(this.#onValidity);
    // With a record, the last edits are handed on as for a change of it.
    if (this.#host.record == null) this.machine.flush();
  }

  /** A validator's answer comes with no edit. A field that is in mid-edit has more to tell. */
  readonly #onValidity = () => {
    const { state } = this.machine;
    if (state === 'pending' || state === 'invalid') queueMicrotask(() => this.machine.recheck());
  };

  #saveAsPageGoes(): void {
    this.#isPageGoing = true;
    this.machine.flush();
    this.#isPageGoing = false;
  }
}

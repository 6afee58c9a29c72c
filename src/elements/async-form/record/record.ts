import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../../controllers/host/host.js';
import { isMemberOf } from '../../../interop/routes.js';
import { Timer } from '../../../timing/timer.js';
import type { EditsController } from '../editing/edits.js';
import type { FormField } from '../fields/fields.js';
import { FieldValues } from '../fields/values.js';
import type { SendSettings } from '../request/submission.js';
import { prepareToast } from './failure-toast.js';
import { isNew, isSameRecord, namesRecord } from './identity.js';
import { WaitingEdits, type EditedForm } from './waiting-edits.js';

interface RecordHost extends ElementHost {
  record: unknown;
  autosave: boolean;
  readonly form: HTMLFormElement | null;
  readonly hasUpdated: boolean;
  readonly isLive: boolean;
  readonly sendSettings: SendSettings;
}

export interface RecordSettings {
  /** Whether the form has edits that an autosave is due to send. */
  isDue(): boolean;
  /** Whether those edits cannot be sent as they are. */
  isHeld(): boolean;
  isSending(): boolean;
  /** What the last submission gave, if it has saved the form. */
  saved(): { result?: unknown } | undefined;
  /** The form is done with its record. `waiting` has the edits that were not sent. */
  onLeave(waiting: EditedForm | undefined): void;
}

/** Notices when a form turns to another record, and has its last edits at hand for that moment. */
export class RecordController implements ReactiveController {
  /** Whether the fields still have the last record's data, which must not be saved as this one's. */
  awaitsLoad = false;
  /** Whether a change of the form's `action` now is an answer's doing, and so of the same record. */
  isAnswering = false;
  readonly #host: RecordHost;
  readonly #edits: EditsController;
  readonly #settings: RecordSettings;
  readonly #waiting: WaitingEdits;
  readonly #render = new Timer();
  #observer?: MutationObserver;
  #current?: { record: unknown; form: HTMLFormElement | null; action?: string | null };
  /** What the fields were last seen to hold, in an app that tells of each load. */
  #seen?: FieldValues;
  /** That of the last record, until the app has told of this one's load. */
  #leftover?: FieldValues;
  /** Set from `markSaved()` until the app has had the time to render what it has loaded. */
  #justLoaded?: { waiting?: EditedForm };

  constructor(host: RecordHost, edits: EditsController, settings: RecordSettings) {
    this.#host = host;
    this.#edits = edits;
    this.#settings = settings;
    this.#waiting = new WaitingEdits({
      settings: () => host.sendSettings,
      form: () => (edits.gestures.isDragging || this.awaitsLoad ? null : edits.form),
      isDue: settings.isDue,
      isSameRecord: () => !this.sync(),
      onRead: (values) => (this.#seen &&= values),
    });
    host.addController(this);
  }

  /** Catches up with the page's settings. Tells whether the form has turned to another record. */
  sync(): boolean {
    const { record, form } = this.#host;
    const before = this.#current;
    const action = form?.getAttribute('action');
    this.#current = { record, form, action };
    if (!before) return false;
    const saved = this.#settings.saved();
    // A new record keeps its edits as it gets its name.
    const isNamed = isNew(before.record) && namesRecord(saved?.result, record);
    const isMade = () => !!saved && isMemberOf(urlOf(before.action), urlOf(action));
    const hasMoved = form === before.form && action !== before.action;
    const isOther =
      (!isSameRecord(record, before.record) && !isNamed) ||
      (hasMoved && !this.isAnswering && !this.#host.isLive && !isMade());
    if (!isOther) return false;
    this.#leftover = this.#justLoaded || isNew(before.record) ? undefined : this.#seen;
    this.#leave();
    return true;
  }

  /** Ends `isAnswering`. Tells whether the page has turned to another record meanwhile. */
  answered(): boolean {
    const isOther = this.sync();
    this.isAnswering = false;
    return isOther;
  }

  approached(): void {
    const { form } = this.#host;
    if (!form || !this.#leftover || this.#edits.isDirty) return;
    this.awaitsLoad = new FieldValues(form).equals(this.#leftover);
    if (!this.awaitsLoad) this.#leftover = undefined;
  }

  /** A field has a new value, of which the page has yet to hear. */
  entered(field: FormField): void {
    if (!this.#savesItself) return;
    if (this.#host.record != null) prepareToast(this.#host);
    this.#waiting.entered(field);
  }

  edited(): void {
    if (this.#savesItself) this.#waiting.changed();
  }

  /** The form is being saved with all its edits. */
  sent(): void {
    this.#waiting.clear();
  }

  /** An app may say this before it has rendered the next record, when the edits are still the last one's. */
  loaded(): void {
    const waiting = this.#waiting.take() ?? this.#justLoaded?.waiting;
    this.#justLoaded = { waiting: this.#settings.isHeld() ? undefined : waiting };
    this.#leftover = undefined;
    this.awaitsLoad = false;
    this.#render.start(0, () => {
      const { form } = this.#host;
      this.sync();
      this.#justLoaded = undefined;
      this.#seen = form ? new FieldValues(form) : undefined;
    });
  }

  /** The user's next act shows that the last one's changes are complete. */
  handleEvent(): void {
    this.#waiting.settle();
  }

  hostConnected(): void {
    this.#observer ??= new MutationObserver(() => this.sync());
    this.#observer.observe(this.#host, { subtree: true, attributeFilter: ['action'] });
    for (const type of ['pointerdown', 'keydown']) document.addEventListener(type, this, true);
  }

  hostUpdate(): void {
    // A record that was set before the upgrade arrives only now, and is no change.
    if (!this.#host.hasUpdated) this.#current = undefined;
    this.sync();
  }

  /** A move is no removal. */
  hostDisconnected(): void {
    this.#observer?.disconnect();
    for (const type of ['pointerdown', 'keydown']) document.removeEventListener(type, this, true);
    if (this.sync() || this.#host.record == null) return;
    queueMicrotask(() => {
      if (!this.#host.isConnected && (this.#savesItself || this.#settings.isSending()))
        this.#leave();
    });
  }

  get #savesItself(): boolean {
    return this.#host.autosave && !this.#host.isLive;
  }

  #leave(): void {
    const waiting = this.#waiting.take() ?? this.#justLoaded?.waiting;
    if (this.#justLoaded) this.#justLoaded = {};
    this.awaitsLoad = false;
    this.#settings.onLeave(waiting);
  }
}

const urlOf = (action: string | null | undefined) =>
  new URL(URL.canParse(action ?? '', document.baseURI) ? (action ?? '') : '', document.baseURI);

import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../controllers/host/host.js';
import { contains, matches } from '../../dom/element-methods.js';
import { afterListeners, atTarget } from '../../dom/events.js';
import { controlsOf } from '../../dom/forms.js';
import { isTokenName } from '../../interop/csrf.js';
import { listenToJQuery } from '../../interop/jquery.js';
import { isVersionName } from '../../interop/server-markup.js';
import { watchTinyMce } from '../../interop/tinymce.js';
import { isInTrix, TRIX_CHANGE } from '../../interop/trix.js';
import { clock } from '../../timing/clock.js';
import { Timer } from '../../timing/timer.js';
import {
  differsFromMarkup,
  isField,
  isHidden,
  nameOf,
  valueOf,
  type FieldValue,
  type FormField,
} from './fields.js';
import type { RecordState } from './record-state.js';
import type { SendSettings } from './request.js';
import { countEditorChange, diff, isSameValue, read, type Snapshot } from './snapshot.js';

interface EditsHost extends ElementHost {
  readonly form: HTMLFormElement | null;
  readonly hasUpdated: boolean;
  readonly sendSettings: SendSettings;
  autosave: boolean;
}

export interface EditsListener {
  /** Gives the record that the form shows now. The page may have changed that since the last event. */
  record(): RecordState | undefined;
  /** The user is about to edit. */
  onApproach(): void;
  /** The data may have changed. `control` is what the user acted on, or else the form. */
  onEdit(control: Element): void;
  onReset(): void;
}

/** Each of these comes before the edit that it leads to. */
const APPROACHES = ['focusin', 'pointerdown', 'keydown', 'paste', 'drop'];
/** A click may run a script that writes into a field. */
const EDITS = ['input', 'change', 'click', TRIX_CHANGE];
/** A composition that is cut short may never send its end. */
const COMPOSITION = ['compositionstart', 'compositionend', 'focusout'];
const CARET_TARGETS = 'input:not([type=button], [type=image]), textarea, label, debounced-input';
/** What a script writes this soon after the user has acted is taken for the user's doing. */
const CAUSE_MS = 1000;
/** A script that fills a long form would have it read as often as it has fields. */
const MAX_READS_AT_ONCE = 10;
const MUTATIONS = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['value'],
};

/** Only to put the caret somewhere asks for nothing. */
const isCommand = ({ type, target, isTrusted }: Event) =>
  isTrusted &&
  type !== 'focusin' &&
  !(/pointerdown|click/.test(type) && matches(target as Element, CARET_TARGETS));

/** A page may well renew a token or a version after each save, which must not lead to another. */
const holdsData = (element: Element) =>
  isField(element) &&
  !(isHidden(element) && (isTokenName(nameOf(element)) || isVersionName(nameOf(element))));

const holdsFields = (node: Node) =>
  node instanceof Element && [node, ...node.querySelectorAll('[name]')].some(holdsData);

function isRichText(node: Node): boolean {
  const element = node instanceof HTMLElement ? node : node.parentElement;
  return !!element?.isContentEditable && !isInTrix(element);
}

/** Notices when the user edits a form, and then gives its record a snapshot. What code fills in is no edit. */
export class EditWatcher implements ReactiveController {
  /** Whether the user is in the middle of a word in an input method. */
  isComposing = false;
  readonly #host: EditsHost;
  readonly #listener: EditsListener;
  readonly #wasUpgraded: boolean;
  /** For what scripts do on the user's behalf, with no event. */
  readonly #observer =
    globalThis.MutationObserver && new MutationObserver((it) => this.#mutated(it));
  readonly #nextTask = new Timer();
  #isCopyDue = false;
  #reads = 0;
  /** What the running script has entered since the last read. */
  readonly #unread = new Map<FormField, FieldValue>();
  /** The field whose `change`, when it comes, only repeats its last `input`. */
  #uncommitted?: Element;
  #actedAt = -Infinity;
  /** When the user last did what may make a script add, remove or move fields. */
  #commanded: 'never' | 'before-send' | 'since-send' = 'never';
  /** The baseline before the running script moved the focus. */
  #beforeApproach?: { baseline?: Snapshot };
  #listening?: AbortController;

  constructor(host: EditsHost, listener: EditsListener) {
    this.#host = host;
    this.#listener = listener;
    this.#wasUpgraded = host.isConnected;
    listenToJQuery(host, (target) => {
      // Many pages trigger `change` as they start, only to run their own handlers.
      const isEdit = isHidden(target as FormField) || differsFromMarkup(target);
      if (isEdit || listener.record()?.baseline) this.edited(target);
    });
    host.addController(this);
  }

  /** The user is about to edit, so whatever code has filled in until now counts as saved. */
  approach(): void {
    const record = this.#listener.record();
    if (!record) return;
    this.#actedAt = clock.now();
    record.isFresh = false;
    if (!record.isDirty) {
      this.#beforeApproach ??= { baseline: record.baseline };
      queueMicrotask(() => (this.#beforeApproach = undefined));
      record.markSaved(read(record.form));
      this.ignoreRecent();
    }
    this.#observer.observe(record.form, MUTATIONS);
    this.#listener.onApproach();
  }

  /** The data may have changed, by the user's doing. */
  edited(control?: Element): void {
    const record = this.#listener.record();
    if (!record || record.isFresh) return;
    if (this.#mayRead(control)) record.edit(read(record.form));
    // The page may be changing the form for the user. Only a later task can tell that from a load.
    this.#isCopyDue = this.#host.autosave;
    if (this.#isCopyDue) this.#nextTask.start(0, () => this.settle());
    this.#listener.onEdit(control ?? record.form);
  }

  /** Takes in the last edit without the wait. */
  settle(): void {
    const record = this.#isCopyDue && this.#listener.record();
    if (record && this.#isCopyDue) this.#copy(record);
  }

  /** A save has begun. */
  sent(): void {
    this.#actedAt = -Infinity;
    this.#isCopyDue = false;
    if (this.#commanded === 'since-send') this.#commanded = 'before-send';
  }

  /** Forgets what the user has done to `record`, once that has all that the running script has entered. */
  restart(record?: RecordState): void {
    const isAsEntered = [...this.#unread].every(([it, value]) => isSameValue(value, valueOf(it)));
    if (record && this.#unread.size && isAsEntered) this.#copy(record, record.unsent?.settings);
    this.#unread.clear();
    this.#observer.disconnect();
    this.#nextTask.stop();
    this.#isCopyDue = false;
    this.#beforeApproach = undefined;
    this.#actedAt = -Infinity;
    this.#commanded = 'never';
  }

  /** Runs a change to the form that is no edit. */
  ignoring<T>(change: () => T): T {
    this.#mutated(this.#observer.takeRecords());
    try {
      return change();
    } finally {
      this.ignoreRecent();
    }
  }

  /** What the running script has changed is no edit. */
  ignoreRecent(): void {
    this.#observer.takeRecords();
  }

  handleEvent(event: Event): void {
    const { type, isTrusted } = event;
    const target = event.target as FormField;
    // The user's next act shows that the last one's changes are complete.
    if (type === 'pointerdown' || type === 'keydown') this.settle();
    const isInside =
      contains(this.#host, target) || (target.form && target.form === this.#host.form);
    const record = isInside && this.#listener.record();
    if (!record) return;
    if (COMPOSITION.includes(type)) return this.#composing(type === 'compositionstart', target);
    if (isCommand(event)) this.#commanded = 'since-send';
    if (APPROACHES.includes(type)) this.approach();
    // Fields are reset only once the event is over.
    else if (type === 'reset')
      clock.setTimeout(() => event.defaultPrevented || this.#listener.onReset(), 0);
    // Trix also reports the text that it starts with.
    else if (type === TRIX_CHANGE) queueMicrotask(() => record.baseline && this.edited());
    else if (type !== 'click') this.#onInput(event, record);
    else if (isTrusted) {
      // Assistive technology may click with no approach.
      if (!record.baseline) this.approach();
      // A page may disable the fields while they are being sent, which a second click must not make an edit.
      const before = record.open.length ? read(record.form) : undefined;
      afterListeners(
        event,
        () => (!before || diff(before, read(record.form)).length) && this.edited(),
      );
    }
  }

  hostConnected(): void {
    const { form, hasUpdated } = this.#host;
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    // At the root, since a field may be outside its form.
    for (const type of [...APPROACHES, ...EDITS, ...COMPOSITION, 'reset'])
      this.#host.getRootNode().addEventListener(type, this, options);
    const onEdit = (field: Element) => {
      this.#listener.record()!.isFresh = false;
      this.edited(field);
    };
    const watchEditors = watchTinyMce(
      { onApproach: () => this.approach(), onEdit },
      options.signal,
    );
    watchEditors(form);
    // A later editor is known by its frame.
    this.#host.addEventListener('load', () => watchEditors(this.#host.form), options);
    // The user may have come to the form before the script did.
    const mayBeEdited =
      form && !hasUpdated && this.#wasUpgraded && navigator.userActivation?.hasBeenActive;
    if (mayBeEdited && controlsOf(form).some(differsFromMarkup)) this.edited();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#observer.disconnect();
    this.isComposing = false;
  }

  #composing(isComposing: boolean, control: Element): void {
    const hasEnded = this.isComposing && !isComposing;
    this.isComposing = isComposing;
    if (hasEnded) this.edited(control);
  }

  #onInput(event: Event, record: RecordState): void {
    const target = event.target as FormField;
    // A toolbar writes into a field, focuses it, and only then fires `input`.
    if (this.#beforeApproach) record.markSaved(this.#beforeApproach.baseline);
    this.#beforeApproach = undefined;
    if (target.form !== record.form && !('formAssociated' in target.constructor))
      countEditorChange(record.form);
    const isNew = event.type === 'input' || target !== this.#uncommitted;
    this.#uncommitted = event.type === 'input' ? target : undefined;
    if (isNew) record.isFresh = false;
    // By then one of our elements has taken the value in, and the page's listeners have yet to run.
    if (isNew) atTarget(event, () => this.#entered(target, record));
    afterListeners(event, () => this.edited(target));
  }

  #entered(field: FormField, record: RecordState): void {
    if (!record.baseline && isField(field)) record.doubt([field]);
    const isNeeded = this.#host.autosave || !record.isDirty;
    if (isNeeded && this.#mayRead(field)) this.#copy(record);
  }

  /** Reads the form, and for an autosave keeps a request that is ready to go. */
  #copy(record: RecordState, settings = this.#host.sendSettings): void {
    this.#isCopyDue = false;
    if (!settings.autosave || record.awaitsLoad) return record.edit(read(record.form));
    const request = record.createRequest(settings, { trigger: 'autosave' });
    if (record.hasUnsentEdits) record.unsent = request;
    else if (!record.isDirty) record.unsent = undefined;
  }

  #mayRead(control?: Element): boolean {
    if (!this.#reads++) queueMicrotask(() => this.#endScript());
    if (this.#reads <= MAX_READS_AT_ONCE) return true;
    const field = (control ?? this.#host) as FormField;
    this.#unread.set(field, valueOf(field));
    return false;
  }

  #endScript(): void {
    const record = this.#unread.size ? this.#listener.record() : undefined;
    this.#reads = 0;
    if (!record || !this.#unread.size) return;
    this.#unread.clear();
    this.#copy(record);
    this.#listener.onEdit(record.form);
  }

  #mutated(mutations: MutationRecord[]): void {
    const haveCome = mutations.some(({ addedNodes }) => [...addedNodes].some(holdsFields));
    const haveGone = mutations.some(({ removedNodes }) => [...removedNodes].some(holdsFields));
    // A page that renders its fields anew after each save must not cause the next.
    const wasCommanded =
      this.#commanded === 'since-send' || (this.#commanded !== 'never' && !haveCome);
    if ((haveCome || haveGone) && wasCommanded) this.edited();
    if (clock.now() - this.#actedAt > CAUSE_MS) return;
    const written = mutations
      .flatMap(({ type, target }) => (type === 'attributes' ? (target as FormField) : []))
      .find((field) => isHidden(field) && holdsData(field));
    if (written) this.edited(written);
    if (!mutations.some(({ target }) => isRichText(target))) return;
    countEditorChange(this.#host.form!);
    this.edited();
  }
}

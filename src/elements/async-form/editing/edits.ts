import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../../controllers/host/host.js';
import { afterListeners, atTarget } from '../../../dom/events.js';
import { controlsOf } from '../../../dom/forms.js';
import { listenToJQuery } from '../../../interop/jquery.js';
import { watchTinyMce } from '../../../interop/tinymce.js';
import { TRIX_CHANGE } from '../../../interop/trix.js';
import { clock } from '../../../timing/clock.js';
import {
  differsFromMarkup,
  isHidden,
  isNative,
  isTickable,
  nameOf,
  OUR_FIELDS,
  type FormField,
} from '../fields/fields.js';
import { fingerprintOf, revisionOf, Snapshot, type UnseenEdits } from '../fields/snapshot.js';
import { GestureController } from './gestures.js';
import { SilentEdits } from './silent-edits.js';

interface EditsHost extends ElementHost {
  readonly form: HTMLFormElement | null;
  readonly hasUpdated: boolean;
  autosave: boolean;
}

export interface EditsListener {
  /** What is about to be heard of may be of another record by now. */
  onSync(): void;
  /** The user is about to edit. */
  onApproach(): void;
  /** A field has a new value, and the page's listeners have yet to hear of it. */
  onEnter(field: FormField): void;
  /** The data may have changed. `control` is what the user acted on, or else the form. */
  onEdit(control: Element): void;
  onReset(): void;
  /** The page has another form now, and the last one has edits. */
  onReplaced(): void;
}

/** Each of these comes before the edit that it leads to. */
const APPROACHES = ['focusin', 'pointerdown', 'keydown', 'paste', 'drop'];
/** A click may run a script that writes into a field. */
const EDITS = ['input', 'change', 'click', TRIX_CHANGE];
const CARET_TARGETS = 'input:not([type=button], [type=image]), textarea, label, debounced-input';
/** What a script writes this soon after the user has acted is taken for the user's doing. */
const CAUSE_MS = 1000;

/** Only to put the caret somewhere asks for nothing. */
const isCommand = ({ type, target, isTrusted }: Event) =>
  isTrusted &&
  type !== 'focusin' &&
  !(/pointerdown|click/.test(type) && (target as Element).matches(CARET_TARGETS));

/** Knows whether a form holds edits that the server lacks. What code fills in is no edit. */
export class EditsController implements ReactiveController {
  /** What the server was last known to have. */
  saved?: Snapshot;
  /** Whether the user has yet to touch the values that the app has loaded. */
  isFresh = false;
  readonly gestures: GestureController;
  readonly #host: EditsHost;
  readonly #listener: EditsListener;
  readonly #wasUpgraded: boolean;
  readonly #unseen: UnseenEdits = { outsideFields: 0, insideFields: 0 };
  readonly #silentEdits = new SilentEdits({
    onFields: (haveOnlyGone) => {
      // A page that renders its fields anew after each save must not cause the next.
      if (this.#commanded === 'never' || (this.#commanded === 'before-send' && !haveOnlyGone))
        return;
      this.gestures.noteMove();
      this.#edited();
    },
    onHiddenValue: (field) => this.#hasJustActed && this.#edited(field),
    onRichText: () => {
      if (!this.#hasJustActed) return;
      this.#unseen.outsideFields++;
      this.#edited();
    },
  });
  /** From a request's start until it succeeds, nobody knows what the server has. */
  #isUncertain = false;
  /** The form, if the user may have changed it since its data was last seen to be saved. */
  #touched: HTMLFormElement | null = null;
  #lastEdited?: Element;
  /** The field whose `change`, when it comes, only repeats its last `input`. */
  #uncommitted?: Element;
  #actedAt = -Infinity;
  /** When the user last did what may make a script add, remove or move fields. */
  #commanded: 'never' | 'before-send' | 'since-send' = 'never';
  /** What `saved` was before the running script moved the focus. */
  #beforeApproach?: { saved?: Snapshot };
  #listening?: AbortController;

  constructor(host: EditsHost, listener: EditsListener) {
    this.#host = host;
    this.#listener = listener;
    this.#wasUpgraded = host.isConnected;
    this.gestures = new GestureController(host, () => this.#edited(this.#lastEdited));
    listenToJQuery(host, (target) => this.#heardOfTrigger(target as FormField));
    host.addController(this);
  }

  /** The form whose edits count. With autosave, one that has been taken away does until it is saved. */
  get form(): HTMLFormElement | null {
    return (this.#host.autosave && this.#touched) || this.#host.form;
  }

  get revision(): string {
    const { form } = this;
    return form ? revisionOf(form, this.#unseen) : '';
  }

  get isDirty(): boolean {
    return !!this.#touched && this.#touched === this.form && this.#differs(this.#touched);
  }

  /** Whether it was dirty when last looked at. */
  get wasDirty(): boolean {
    return !!this.#touched;
  }

  snapshot(form: HTMLFormElement): Snapshot {
    return new Snapshot(form, this.#unseen);
  }

  isEditedSince(snapshot: Snapshot): boolean {
    return !snapshot.isCurrent(this.#unseen);
  }

  /** Turns to the form that the page has now. */
  sync(): void {
    this.#listener.onSync();
    if (this.form === this.#host.form) return;
    this.#listener.onReplaced();
    this.forget();
  }

  /** The user is about to edit, so whatever code has filled in until now counts as saved. */
  approach(): void {
    const { form } = this.#host;
    if (!form) return;
    this.#actedAt = clock.now();
    this.isFresh = false;
    if (!this.isDirty) {
      this.#beforeApproach ??= { saved: this.saved };
      queueMicrotask(() => (this.#beforeApproach = undefined));
      this.forget();
      this.saved = this.snapshot(form);
    }
    this.#silentEdits.watch(form);
    this.#listener.onApproach();
  }

  /** A save has begun. Returns a function for when that turns out to have been none. */
  markSending(snapshot: Snapshot): () => void {
    const wasUncertain = this.#isUncertain;
    this.isFresh = false;
    if (!this.isDirty) this.saved = snapshot;
    this.#isUncertain = true;
    this.#actedAt = -Infinity;
    if (this.#commanded === 'since-send') this.#commanded = 'before-send';
    this.touch();
    return () => {
      this.#isUncertain = wasUncertain;
      this.touch();
    };
  }

  markSaved(snapshot: Snapshot): void {
    this.saved = snapshot;
    this.#isUncertain = false;
    this.touch();
  }

  /** Takes whatever differs from the saved data for an edit. */
  touch(): void {
    const { form } = this;
    this.#touched = form && !this.isFresh && this.#differs(form) ? form : null;
  }

  /** Takes the data as it is for saved. */
  forget(): void {
    this.#touched = null;
    this.#isUncertain = false;
    this.#silentEdits.stop();
  }

  /** Takes for saved whatever the fields hold when the user next comes to them. */
  restart(): void {
    this.forget();
    this.isFresh = true;
    this.saved = this.#beforeApproach = this.#lastEdited = undefined;
    this.#actedAt = -Infinity;
    this.#commanded = 'never';
  }

  /** Runs a change to the form that is no edit. */
  ignoring<T>(change: () => T): T {
    return this.#silentEdits.ignoring(change);
  }

  /** What the page has just done in answer to an outcome is no edit. */
  ignoreRecentChanges(): void {
    this.#silentEdits.ignoreRecent();
  }

  handleEvent(event: Event): void {
    const { form } = this.#host;
    const target = event.target as FormField;
    if (!form || !(this.#host.contains(target) || target.form === form)) return;
    this.sync();
    if (isCommand(event)) this.#commanded = 'since-send';
    if (APPROACHES.includes(event.type)) this.approach();
    // Fields are reset only once the event is over.
    else if (event.type === 'reset')
      clock.setTimeout(() => event.defaultPrevented || this.#listener.onReset(), 0);
    // Trix also tells of the text that it starts with.
    else if (event.type === TRIX_CHANGE) queueMicrotask(() => this.saved && this.#edited());
    else if (event.type !== 'click') this.#heardOfEdit(event, form);
    else if (event.isTrusted) this.#heardOfClick(event);
  }

  hostConnected(): void {
    const { form, hasUpdated } = this.#host;
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    // At the root, since a field may be outside its form.
    for (const type of [...APPROACHES, ...EDITS, 'reset']) {
      this.#host.getRootNode().addEventListener(type, this, options);
    }
    const watchEditors = watchTinyMce(
      { onApproach: () => this.approach(), onEdit: (field) => this.#heardOfEditor(field) },
      options.signal,
    );
    watchEditors(form);
    // A later editor is known by its frame.
    this.#host.addEventListener('load', () => watchEditors(this.#host.form), options);
    // The user may have come to the form before the script did.
    const mayBeEdited =
      form && !hasUpdated && this.#wasUpgraded && navigator.userActivation?.hasBeenActive;
    if (mayBeEdited && controlsOf(form).some(differsFromMarkup)) this.#edited();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#silentEdits.stop();
  }

  get #hasJustActed(): boolean {
    return clock.now() - this.#actedAt <= CAUSE_MS;
  }

  #differs(form: HTMLFormElement): boolean {
    const { saved } = this;
    if (!saved || this.#isUncertain) return true;
    // As a rule the last edit settles it, and a long form need not be read at each key.
    const field = this.#lastEdited as FormField;
    const isPosted = saved.values.has(field) && field.form === form && !field.matches(':disabled');
    if (isPosted && field.localName !== 'search-anchor' && saved.hasChanged(field)) return true;
    return fingerprintOf(form, this.#unseen) !== saved.fingerprint;
  }

  #heardOfEdit(event: Event, form: HTMLFormElement): void {
    const target = event.target as FormField;
    const isControl = target.form === form || 'formAssociated' in target.constructor;
    // A box with no name may enable fields that have one.
    const isSwitch = isTickable(target) && !nameOf(target);
    const showsAll =
      isNative(target) || target.matches(`:is(${OUR_FIELDS}):not(search-anchor, async-upload)`);
    // A toolbar writes into a field, focuses it, and only then says so.
    if (this.#beforeApproach) this.saved = this.#beforeApproach.saved;
    if (!isControl) this.#unseen.outsideFields++;
    else if (!showsAll || isSwitch) this.#unseen.insideFields++;
    const isNews = event.type === 'input' || target !== this.#uncommitted;
    this.#uncommitted = event.type === 'input' ? target : undefined;
    if (isNews) this.isFresh = false;
    // By then one of our elements has taken the value in.
    if (isNews) atTarget(event, () => this.#entered(target));
    afterListeners(event, () => this.#edited(target));
  }

  #entered(field: FormField): void {
    this.#lastEdited = field;
    this.touch();
    if (this.#touched) this.#listener.onEnter(field);
  }

  /** Assistive technology may click with no approach. */
  #heardOfClick(click: Event): void {
    if (this.isFresh) this.approach();
    afterListeners(click, () => this.#edited());
  }

  #heardOfEditor(field: Element): void {
    this.isFresh = false;
    this.#edited(field);
  }

  /** Many pages trigger `change` as they start, only to run their own handlers. */
  #heardOfTrigger(target: FormField): void {
    if (this.saved || isHidden(target) || differsFromMarkup(target)) this.#edited(target);
  }

  #edited(control: Element | null = this.form): void {
    this.#listener.onSync();
    if (!control || this.isFresh) return;
    if (control !== this.form) this.#lastEdited = control;
    this.touch();
    this.#listener.onEdit(control);
  }
}

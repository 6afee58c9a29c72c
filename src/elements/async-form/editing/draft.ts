import type { ReactiveController } from 'lit';
import { isSame } from '../../../actions/ordered-saving.js';
import type { ElementHost } from '../../../controllers/host/host.js';
import { differsFromMarkup, isBlank, valueOf, type FormField } from '../fields/fields.js';
import { errorMarksIn } from '../fields/marks.js';
import { DraftStore, type Draft, type DraftField } from '../tab/draft-store.js';
import { enter, locate, placesOf } from './draft-fields.js';
import type { EditsController } from './edits.js';

interface DraftHost extends ElementHost {
  readonly form: HTMLFormElement | null;
  draft: string;
}

const newId = () => Math.random().toString(36).slice(2);

/** Keeps unsaved edits in storage, and offers those of an earlier page. */
export class DraftController implements ReactiveController {
  /** What Restore would bring back. */
  offer?: Draft;
  readonly #host: DraftHost;
  readonly #edits: EditsController;
  #id = newId();
  #opened?: { key: string; form: HTMLFormElement; store: DraftStore };
  /** Fields that the page came with, though they are not saved: as after a refusal, or Back. */
  #unsaved = new Set<FormField | undefined>();
  #isStored = false;
  #isWriteDue = false;

  constructor(host: DraftHost, edits: EditsController) {
    this.#host = host;
    this.#edits = edits;
    host.addController(this);
  }

  /** At once, since a crash gives no warning, but only once for all that one script does. */
  edited(): void {
    if (!this.#opened || this.#isWriteDue) return;
    this.#isWriteDue = true;
    queueMicrotask(() => {
      if (this.#isWriteDue) this.#write();
    });
  }

  /** An autosave may come before the user has seen the offer, so only a press ends that. */
  saved(isPressed: boolean): void {
    this.#unsaved.clear();
    if (isPressed) this.discard();
    this.#write();
  }

  /** The form has turned to another record. Gives a function for when the last one has been saved. */
  leave(): () => void {
    const [id, store] = [this.#id, this.#opened?.store];
    this.#id = newId();
    this.#isStored = this.#isWriteDue = false;
    this.#unsaved.clear();
    this.offer = undefined;
    return () => store?.remove(id);
  }

  /** The page is going, as the browser sends the form. */
  markSent(): void {
    this.#write();
    if (this.#isStored)
      DraftStore.markSent({ key: this.#opened!.key, id: this.#id, path: location.pathname });
    this.discard();
  }

  /** Gives the first field that it fills, and the values for which the form has no field. */
  restore(): { first?: FormField; lost: DraftField[] } {
    const located = locate(this.#opened!.form, this.offer!.fields);
    for (const { field, value } of located) if (field) enter(field, value);
    this.discard();
    this.#write();
    const lost = located.filter(({ field, value }) => !field && !isBlank(value));
    return { lost, first: located.find(({ field }) => field)?.field };
  }

  discard(): void {
    if (this.offer) this.#opened?.store.remove(this.offer.id);
    this.offer = undefined;
    this.#host.requestUpdate();
  }

  /** Another tab has discarded our draft, or has written at the same moment. */
  handleEvent({ key }: StorageEvent): void {
    const store = this.#opened?.store;
    if (!this.#isStored || key !== store?.key) return;
    if (!store.drafts.some(({ id }) => id === this.#id)) this.#write();
  }

  hostConnected(): void {
    addEventListener('storage', this);
    if (document.readyState !== 'loading') return;
    addEventListener('DOMContentLoaded', () => this.#host.requestUpdate(), { once: true });
  }

  hostUpdate(): void {
    const { draft: key, form } = this.#host;
    if (key === this.#opened?.key && form === this.#opened.form) return;
    this.#opened = this.offer = undefined;
    this.#isStored = false;
    this.#unsaved.clear();
    if (!key || !form || document.readyState === 'loading') return;
    this.#opened = { key, form, store: new DraftStore(key) };
    DraftStore.sweep();
    // So that it knows the passwords before any is revealed.
    placesOf(form);
    this.offer = this.#opened.store.drafts.find((draft) => this.#review(draft));
    this.#write();
  }

  hostDisconnected(): void {
    removeEventListener('storage', this);
  }

  /** Tells whether a draft is worth offering. If not, it is dropped, or becomes this page's own. */
  #review({ id, fields }: Draft): boolean {
    const { form, store } = this.#opened!;
    const located = locate(form, fields);
    const hasNews = located.some(({ field, value }) => !field || !isSame(value, valueOf(field)));
    if (hasNews) return true;
    const isUnsaved =
      errorMarksIn(form).length || located.some(({ field }) => field && differsFromMarkup(field));
    if (isUnsaved) for (const { field } of located) this.#unsaved.add(field);
    store.remove(id);
    return false;
  }

  #write(): void {
    this.#isWriteDue = false;
    if (!this.#opened) return;
    const { form, store } = this.#opened;
    const { saved, isDirty } = this.#edits;
    const isEdited = (field: FormField) =>
      saved?.values.has(field) ? saved.hasChanged(field) : differsFromMarkup(field);
    const fields = [...placesOf(form)]
      .filter(([field]) => this.#unsaved.has(field) || (isDirty && isEdited(field)))
      .map(([field, place]) => ({ ...place, value: valueOf(field) }));
    if (fields.length) store.put({ id: this.#id, savedAt: Date.now(), fields });
    else if (this.#isStored) store.remove(this.#id);
    this.#isStored = fields.length > 0;
  }
}

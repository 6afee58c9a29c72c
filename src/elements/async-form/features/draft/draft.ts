import type { ReactiveController } from 'lit';
import type { Feature, FeatureView, FormContext } from '../../features.js';
import {
  differsFromMarkup,
  fieldsOf,
  isBlank,
  isHidden,
  valueOf,
  type FormField,
} from '../../fields.js';
import { isForBrowser } from '../../native.js';
import { surroundingsOf } from '../../evidence.js';
import { errorMarksIn } from '../../marks.js';
import type { RecordState, Submission } from '../../record-state.js';
import { hasChanged, isSameValue } from '../../snapshot.js';
import { canTake, enter, locate, placesOf } from './draft-fields.js';
import { DraftStore, type Draft, type DraftField } from './draft-store.js';
import { noteSentDraft, settleSentDraft } from './sent-draft.js';

export { settleSentDraft };

/** A tab's draft is named after the one of its last page, so that a save can delete both. */
const idAfter = (earlier = '') =>
  (earlier && `${earlier}.`) + Math.random().toString(36).slice(2, 10);

/** The draft of one record in one page. */
interface OwnDraft {
  id: string;
  key: string;
  store: DraftStore;
  record: RecordState;
  /** Fields that the page came with, though they are not saved: as after a validation error, or Back. */
  unsaved: Set<FormField | undefined>;
  /** Whether those are what the server has echoed of a draft that was sent. */
  isEcho?: boolean;
  isStored?: boolean;
}

/** Keeps unsaved edits in storage, and offers those of an earlier page. */
export default class DraftFeature implements Feature, ReactiveController {
  readonly #context: FormContext;
  /** Those of records that the form has left are deleted once their last save lands. */
  readonly #drafts = new WeakMap<RecordState, OwnDraft>();
  #own?: OwnDraft;
  #offer?: Draft;
  #isWriteDue = false;
  /** Whether the last page's draft may yet turn out to be saved. */
  #isSettling = false;
  /** The values of a restored draft whose fields or options the page may yet add. */
  #restoring?: { fields: DraftField[]; observer: MutationObserver };

  constructor(context: FormContext) {
    const { host } = context;
    this.#context = context;
    // So that it knows the passwords before any is revealed.
    placesOf(context.record.form);
    const settling = settleSentDraft();
    this.#isSettling = !!settling;
    void settling?.then(() => {
      this.#isSettling = false;
      host.requestUpdate();
    });
    host.addController(this);
  }

  /** At once, since a crash gives no warning, but only once for all that one script does. */
  edited(): void {
    if (this.#isWriteDue) return;
    this.#isWriteDue = true;
    queueMicrotask(() => this.#isWriteDue && this.#write());
  }

  restarted(cause: string): void {
    this.#stopRestoring();
    if (cause === 'loaded') this.#own?.unsaved.clear();
    this.#write();
  }

  left(record: RecordState): void {
    if (record === this.#context.record) return;
    this.#stopRestoring();
    this.#own = this.#offer = undefined;
    this.#isWriteDue = false;
  }

  prepare({ request, ended, record }: Submission): void {
    const url = record.urlOf(request);
    if (!isForBrowser(request, url) || request.isDiverted || request.isQuery) return;
    const at = Date.now();
    const onPageHide = () => {
      const own = this.#own;
      // What has been typed since the press was not sent, so no next page can show that it is saved.
      const isSent = record.revision === request.revision;
      this.#write(isSent);
      if (!own?.isStored || !isSent) return;
      const before = surroundingsOf([record.pageUrl, url], request.settings.errorSelector);
      noteSentDraft({
        at,
        before,
        key: own.key,
        id: own.id,
        url: record.pageUrl.href,
        creates: record.creates,
      });
      // It is the next page's now. Back may bring this one again.
      Object.assign(own, { id: idAfter(own.id), isStored: false, unsaved: new Set() });
    };
    addEventListener('pagehide', onPageHide, true);
    void ended.then(() => removeEventListener('pagehide', onPageHide, true));
  }

  settled({ result, request, record }: Submission): void {
    const own = this.#drafts.get(record);
    if (result!.type !== 'saved' || !request.saves || !own) return;
    if (own !== this.#own) return void (record.isDirty || own.store.remove(own.id));
    own.unsaved.clear();
    this.#stopRestoring();
    // An autosave may come before the user has seen the offer, so only a press ends that.
    if (request.isPressed) this.#dropOffer();
    this.#write();
  }

  view(): FeatureView {
    const { localizer } = this.#context;
    if (!this.#offer) return {};
    const isOld = this.#own!.store.isOutdated(this.#offer.id);
    const text = localizer.get('draftFound') + (isOld ? ` ${localizer.get('draftIsOld')}` : '');
    return { offer: { text, restore: this.#restore, discard: this.#discard } };
  }

  /** Another tab has discarded our draft, or has written at the same moment. */
  handleEvent({ key }: StorageEvent): void {
    const own = this.#own;
    if (own?.isStored && key === own.store.key && !own.store.drafts.some(({ id }) => id === own.id))
      this.#write();
  }

  hostConnected(): void {
    addEventListener('storage', this);
    if (document.readyState !== 'loading') return;
    addEventListener('DOMContentLoaded', () => this.#context.host.requestUpdate(), { once: true });
  }

  hostUpdate(): void {
    const { host, record } = this.#context;
    const key = host.draft;
    if (key === this.#own?.key && record === this.#own.record) return;
    this.#own = this.#offer = undefined;
    if (!key || this.#isSettling || document.readyState === 'loading') return;
    const store = new DraftStore(key);
    DraftStore.sweep();
    this.#own = { key, store, record, id: idAfter(store.ownId), unsaved: new Set() };
    this.#drafts.set(record, this.#own);
    placesOf(record.form);
    this.#offer = store.drafts.find((draft) => this.#review(draft));
    this.#write();
  }

  hostDisconnected(): void {
    removeEventListener('storage', this);
    this.#stopRestoring();
  }

  /** Returns whether a draft is worth offering. One that equals the form is deleted, or becomes this page's own. */
  #review({ id, fields, isSent }: Draft): boolean {
    const { record, store, unsaved } = this.#own!;
    const located = locate(record.form, fields);
    if (located.some(({ field, value }) => !field || !isSameValue(value, valueOf(field))))
      return true;
    const isUnsaved =
      isSent ||
      errorMarksIn(record.form).length ||
      located.some(({ field }) => differsFromMarkup(field!));
    if (isUnsaved) for (const { field } of located) unsaved.add(field);
    this.#own!.isEcho ||= isSent;
    store.remove(id);
    return false;
  }

  #write(isSent = !!this.#own?.isEcho && this.#own.unsaved.size > 0): void {
    const own = this.#own;
    this.#isWriteDue = false;
    if (!own) return;
    const { form, baseline, isDirty, edits } = own.record;
    const doubted = new Set(edits);
    const isEdited = (field: FormField) =>
      doubted.has(field) ||
      (baseline?.values.has(field) ? hasChanged(baseline, field) : differsFromMarkup(field));
    const fields = [...placesOf(form)]
      .filter(([field]) => own.unsaved.has(field) || (isDirty && isEdited(field)))
      .map(([field, place]) => ({ ...place, value: valueOf(field) }));
    if (fields.length)
      own.store.put({ id: own.id, savedAt: Date.now(), fields, ...(isSent && { isSent }) });
    else if (own.isStored) own.store.remove(own.id);
    own.isStored = fields.length > 0;
  }

  #dropOffer(): void {
    if (this.#offer) this.#own?.store.remove(this.#offer.id, true);
    this.#offer = undefined;
    this.#context.host.requestUpdate();
  }

  /** Enters each value that has its place by now, and names the others. Gives the first field. */
  #fill(): FormField | undefined {
    const { record, errors, localizer } = this.#context;
    const restoring = this.#restoring!;
    const located = locate(record.form, restoring.fields);
    const lost: DraftField[] = [];
    for (const entry of located) {
      const { field, value } = entry;
      if (field && canTake(field, value)) enter(field, value);
      else if (!isBlank(value)) lost.push(entry);
    }
    restoring.fields = lost;
    errors.set(
      'draft',
      lost.map(({ name, value }) => ({
        message: localizer.get('notRestored', { query: `${name} = ${value}` }),
      })),
    );
    return located.find(({ field }) => field)?.field;
  }

  #stopRestoring(): void {
    this.#restoring?.observer.disconnect();
    this.#restoring = undefined;
  }

  readonly #restore = () => {
    const { edits, record } = this.#context;
    const { fields } = this.#offer!;
    // A select may get its options only once another field has its value.
    const observer = new MutationObserver(() => this.#fill());
    edits.approach();
    this.#restoring = { fields, observer };
    observer.observe(record.form, { subtree: true, childList: true });
    const first = this.#fill();
    this.#dropOffer();
    this.#write();
    first?.focus();
  };

  readonly #discard = () => {
    this.#dropOffer();
    fieldsOf(this.#context.record.form)
      .find((field) => !isHidden(field))
      ?.focus();
  };
}

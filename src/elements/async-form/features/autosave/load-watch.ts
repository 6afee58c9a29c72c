// After `record` changes, the fields may still show the last record. No event says when the app fills them anew.
import { contains } from '../../../../dom/element-methods.js';
import { clock, deadlineClock } from '../../../../timing/clock.js';
import { DEADLINE_MS } from '../../../../timing/deadline.js';
import { Timer } from '../../../../timing/timer.js';
import type { FormContext } from '../../features.js';
import { isHidden, type FormField } from '../../fields.js';
import { isSameId, lacksId, type RecordState } from '../../record-state.js';
import { diff, hasChanged, read, type Snapshot } from '../../snapshot.js';

const POLL_MS = 250;
/** Two records may well both be empty, so empty fields wait no longer than this. */
const BLANK_MS = 5000;

/** A field that is only disabled has no new value, and one with the id is filled before the rest. */
const hasNewValues = (a: Snapshot, b: Snapshot, id: unknown) =>
  diff(a, b).some(
    (it) => it !== b.form && (lacksId(id) || b.values.get(it as FormField) !== `${id}`),
  );

const hasText = ({ values }: Snapshot) =>
  [...values].some(([field, value]) => typeof value === 'string' && value && !isHidden(field));

/** Sets `awaitsLoad` on a record until code has changed the fields, or the app has called `markSaved()`. */
export class LoadWatch {
  readonly #context: FormContext;
  readonly #poll = new Timer(deadlineClock);
  readonly #render = new Timer();
  /** The fields as they were last seen, and the record whose values those were. */
  #seen: Snapshot;
  #owner: unknown;
  /** Whether the next change by code may be the first record's own load. */
  #isFirstDue: boolean;
  /** Set from `markSaved()` until the app has had the time to render what it has loaded. */
  #hasJustLoaded = false;
  #turnedAt = 0;

  constructor(context: FormContext) {
    const { form, id } = context.record;
    this.#context = context;
    this.#seen = read(form);
    this.#owner = id;
    this.#isFirstDue = !lacksId(id) && !hasText(this.#seen);
  }

  /** The two records may have the same values, which only the user can know. */
  get isOverdue(): boolean {
    return this.#context.record.awaitsLoad && clock.now() - this.#turnedAt >= DEADLINE_MS;
  }

  /** What the user does elsewhere on the page is what leads to another record. */
  watch(signal: AbortSignal): void {
    const { host } = this.#context;
    const onAct = ({ target }: Event) =>
      host.autosave && !(target instanceof Node && contains(host, target)) && this.check();
    for (const type of ['pointerdown', 'keydown', 'popstate'])
      addEventListener(type, onAct, { capture: true, signal });
    signal.addEventListener('abort', () => this.#poll.stop());
  }

  /** Looks at the fields, at a moment when any change since the last edit is the app's. */
  check(): void {
    const { record, host } = this.#context;
    if (record.isDirty && !record.awaitsLoad) return;
    const before = (record.isDirty && record.current) || this.#seen;
    const now = (this.#seen = read(record.form));
    const isLoaded = hasNewValues(before, now, host.record);
    const isLongBlank =
      !hasText(record.baseline ?? now) && clock.now() - this.#turnedAt >= BLANK_MS;
    this.#isFirstDue &&= !isLoaded;
    if (!record.awaitsLoad) return;
    if (isLoaded || isLongBlank) return this.#resume(before, now);
    if (record.isDirty) this.#poll.start(POLL_MS, () => this.check());
    if (this.isOverdue) host.requestUpdate();
  }

  edited(): void {
    const { current, awaitsLoad } = this.#context.record;
    this.#seen = current ?? this.#seen;
    this.#isFirstDue = false;
    if (awaitsLoad) this.#poll.start(POLL_MS, () => this.check());
  }

  loaded(): void {
    this.#context.record.awaitsLoad = this.#isFirstDue = false;
    this.#hasJustLoaded = true;
    this.#render.start(0, () => {
      const { form, id } = this.#context.record;
      this.#hasJustLoaded = false;
      this.#seen = read(form);
      this.#owner = id;
    });
  }

  /** The form has turned from `old` to another record. */
  turned(old: RecordState): void {
    const { record } = this.#context;
    const now = read(record.form);
    const isChanged = hasNewValues(this.#seen, now, record.id);
    // An app that names a record before it has its values does so each time.
    if (isChanged) this.#owner = old.awaitsLoad || this.#isFirstDue ? old.id : record.id;
    else if (!old.awaitsLoad) this.#owner = old.id;
    const hasOtherUrl = !isChanged && old.form === record.form && old.action !== record.action;
    const isOthers = !isSameId(this.#owner, record.id) || hasOtherUrl;
    record.awaitsLoad = isOthers && !this.#hasJustLoaded && (hasText(now) || !lacksId(record.id));
    this.#seen = now;
    this.#isFirstDue = false;
    this.#turnedAt = clock.now();
  }

  giveUp(): void {
    this.#context.record.awaitsLoad = false;
    this.#context.submit({ trigger: 'autosave' });
  }

  /** An edit that the load has left in its field is this record's. */
  #resume(before: Snapshot, now: Snapshot): void {
    const { record, edits, host } = this.#context;
    const kept = record.edits.filter(
      (it) => now.values.has(it as FormField) && !hasChanged(before, it as FormField),
    );
    record.awaitsLoad = false;
    record.markSaved(now);
    record.doubt(kept);
    this.#owner = record.id;
    if (!record.isFresh) edits.edited();
    host.requestUpdate();
  }
}

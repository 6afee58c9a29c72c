import type { ReactiveController } from 'lit';
import { reasonOf } from '../../../../actions/send-error.js';
import { nearestWith } from '../../../../controllers/host/ancestry.js';
import type { Feature, FormContext } from '../../features.js';
import { canRetry, failureOf, isSuccess } from '../../../../actions/interpret.js';
import type { RecordState, Submission } from '../../record-state.js';
import { prepareToast, showFailure } from './failure-toast.js';
import { guardPage } from './visit-guard.js';

/** The records whose failure shows in a toast. The user may come back to one in another form, and save it there. */
const notices = new Map<RecordState, AbortController>();

/** Sees to it that edits are not lost unseen when the user leaves the page, the form or its record. */
export default class LeavingFeature implements Feature, ReactiveController {
  readonly #context: FormContext;
  /** The records that the user can no longer see, and that are not saved yet. */
  readonly #unsaved = new Set<RecordState>();
  /** What gave the host its skin and its language, for when it is gone. */
  #ancestors: (Element | null)[] = [];
  #listening?: AbortController;

  constructor(context: FormContext) {
    this.#context = context;
    context.host.addController(this);
  }

  edited(): void {
    const { host } = this.#context;
    if (host.autosave && host.record != null) prepareToast(host);
  }

  left(record: RecordState): void {
    const { open, last, isDirty } = record;
    // Such a form has gone with its page, about which the user has been asked.
    if (record.id == null && record.ownsForm) return;
    if (open.length) this.#follow(record);
    else if (isDirty && last?.error && last.request.settings.autosave) void this.#report(last);
  }

  async flush(): Promise<boolean> {
    await Promise.all([...this.#unsaved].map(({ open }) => open.at(-1)?.ended));
    return !this.#unsaved.size;
  }

  started({ record }: Submission): void {
    notices.get(record)?.abort();
    // Older data must never follow a newer save.
    queueMicrotask(() => notices.forEach((notice, other) => other.successor && notice.abort()));
  }

  settled(submission: Submission): void {
    const { record } = submission;
    if (record.open.length) return;
    this.#unsaved.delete(record);
    const hasFailed =
      !!submission.error && !isSuccess(submission.result) && !submission.request.isQuery;
    if (hasFailed && record.isInBackground) void this.#report(submission);
  }

  hostConnected(): void {
    const { host } = this.#context;
    this.#ancestors = [nearestWith(host, 'platform'), nearestWith(host, 'lang')];
    this.#listening = new AbortController();
    guardPage(this.#context, this.#listening.signal);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  get #anchor(): Element {
    return [this.#context.host, ...this.#ancestors].find((it) => it?.isConnected) ?? document.body;
  }

  /** Has the browser ask before the page is closed, until the record's saves have ended. */
  #follow(record: RecordState): void {
    const { isLeaving, request, ended } = record.open.at(-1)!;
    if (isLeaving || request.isQuery) return;
    const guard = (event: Event) => event.preventDefault();
    this.#unsaved.add(record);
    prepareToast(this.#anchor);
    addEventListener('beforeunload', guard);
    void ended.then(() => removeEventListener('beforeunload', guard));
  }

  async #report(submission: Submission): Promise<void> {
    const { request, result, error, reply, record } = submission;
    if (notices.has(record)) return;
    const notice = new AbortController();
    const { signal } = notice;
    const release = record.retain();
    const offersRetry =
      !record.successor &&
      !record.creation?.url &&
      reasonOf(error) !== 'invalid' &&
      failureOf(result) !== 'conflict';
    const retry = () => {
      record.creation = undefined;
      this.#context.send(request, record);
      this.#follow(record);
    };
    notices.set(record, notice);
    this.#unsaved.add(record);
    signal.addEventListener('abort', () => {
      notices.delete(record);
      this.#unsaved.delete(record);
      release();
    });
    if (offersRetry)
      addEventListener('beforeunload', (event) => event.preventDefault(), { signal });
    if (offersRetry && canRetry(result) && !reply && !request.isPressed)
      addEventListener('online', retry, { signal });
    const isRetry = await showFailure(submission, offersRetry, this.#anchor, signal);
    if (isRetry && !signal.aborted) retry();
    else notice.abort();
  }
}

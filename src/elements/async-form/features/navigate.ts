import { GIVE_UP_MS, whenPageStays } from '../../../dom/navigation.js';
import { clock, deadlineClock } from '../../../timing/clock.js';
import { Timer } from '../../../timing/timer.js';
import type { Feature, FormContext } from '../features.js';
import { isForBrowser, submitNatively } from '../native.js';
import type { RecordState, Submission } from '../record-state.js';

/** An edit or a press this much later is no slip, but the user carrying on. */
const HOLD_MS = 5000;

/** Such as Export, or a search. */
const isAside = ({ request }: Submission) => request.isDiverted || request.isQuery;

/**
 * Lets the browser send a pressed submit. The response may be a download or a 204, which leaves the
 * page in place, and no browser reports that.
 */
export default class NavigateFeature implements Feature {
  readonly #context: FormContext;
  #sent?: { submission: Submission; at: number };

  constructor(context: FormContext) {
    this.#context = context;
  }

  edited(control: Element): void {
    const { form, isDirty } = this.#context.record;
    if (control !== form && isDirty) this.#yield();
  }

  left(record: RecordState): void {
    if (record.next) this.#sent?.submission.drop();
  }

  pressed(submitter: HTMLElement | null): void {
    if (submitter !== this.#sent?.submission.request.submitter) this.#yield();
  }

  send(submission: Submission): boolean {
    const { request, record, signal } = submission;
    const url = record.urlOf(request);
    if (!isForBrowser(request, url)) return false;
    const giveUp = new Timer(deadlineClock);
    const stay = () => submission.drop();
    const onPageHide = () => {
      // Back may bring this page again, which must then not save by itself.
      record.markSaved(request.snapshot);
      if (record.creates) record.creation = { isCertain: false };
    };
    const onUnload = () => {
      submission.isLeaving = false;
      this.#context.host.requestUpdate();
    };
    this.#sent = { submission, at: clock.now() };
    submission.isLeaving = true;
    if (isAside(submission)) giveUp.start(GIVE_UP_MS - 1, stay);
    else addEventListener('pagehide', onPageHide, { signal });
    signal.addEventListener('abort', () => giveUp.stop());
    whenPageStays(stay, signal);
    // After the guard's own listener, which was there first.
    addEventListener('beforeunload', onUnload, { signal });
    submitNatively(request, url);
    return true;
  }

  settled(submission: Submission): void {
    if (submission !== this.#sent?.submission) return;
    this.#sent = undefined;
    submission.isLeaving = false;
    // The user has pressed Cancel.
    if (submission.result!.type !== 'ignored') stop();
  }

  /** Gives way to the user, unless that could send the form twice. */
  #yield(): void {
    const { submission, at = 0 } = this.#sent ?? {};
    if (submission && (isAside(submission) || clock.now() - at >= HOLD_MS)) submission.drop();
  }
}

import { SendError } from '../../../actions/send-error.js';
import { DEADLINE_MS, withDeadline } from '../../../timing/deadline.js';
import { callAction } from '../request/call-action.js';
import type { Redirects } from '../request/redirects.js';
import { fetchForm, sizeOf } from '../request/request.js';
import type { SentFiles } from '../request/sent-files.js';
import type { Submission } from '../request/submission.js';
import { readAnswer, type Answer } from './answer.js';
import type { HiddenState } from './hidden-state.js';
import type { Transfer } from './reading.js';

/** Not every request tells of a body going up, so each 100 kB get as long as on a poor link. */
const UPLOAD_STEP = { bytes: 100_000, ms: 10_000 };

export interface SendContext {
  signal: AbortSignal;
  progress(fraction: number): void;
  /** Whether it has had to wait for another submission. */
  isQueued: boolean;
}

export interface ExchangeHooks {
  files: SentFiles;
  redirects: Redirects;
  hiddenState: HiddenState;
}

/** The form's side of an exchange. A submission that is left has none. */
export interface FormHooks {
  /** Runs a change to the form that is no edit. */
  change(change: () => void): void;
  /** Whether the user stays with the form after this save, wherever the answer leads. */
  stays(): boolean;
  /** Whether the form is the server's rendering of a refusal. */
  showsErrors(): boolean;
  leaveToBrowser(signal: AbortSignal): void;
  /** A slow schema has found issues, so nothing is sent after all. */
  onInvalid(): void;
}

function deadlineOf({ settings, isPressed, formData }: Submission): number {
  if (isPressed || settings.timeout !== undefined) return 0;
  return DEADLINE_MS + Math.floor(sizeOf(formData) / UPLOAD_STEP.bytes) * UPLOAD_STEP.ms;
}

/** The steps of one submission on the network: wait, catch up, send, read, and fetch what the answer lacks. */
export class Exchange {
  answer?: Answer;
  /** Whether the save has made a record that this form cannot edit. */
  isFinal = false;
  /** Whether the answer's page came by a request of its own, after the save. */
  isRefetched = false;
  /** Whether the user stays with the form. */
  stays = false;
  readonly submission: Submission;
  readonly #hooks: ExchangeHooks;
  readonly #formHooks?: FormHooks;

  constructor(submission: Submission, hooks: ExchangeHooks, formHooks?: FormHooks) {
    this.submission = submission;
    this.#hooks = hooks;
    this.#formHooks = formHooks;
  }

  /** Resolves with the `Response`, or with what `action` gave. */
  async run({ signal, progress, isQueued }: SendContext): Promise<unknown> {
    const { submission } = this;
    const { hiddenState, files } = this.#hooks;
    const { verdict, turn } = submission;
    const step = <T>(task: (transfer: Transfer) => Promise<T>, ms = deadlineOf(submission)) =>
      transferring(ms, signal, task);
    submission.rejection = undefined;
    // With nothing to wait for, the request starts in this very task, which may be the page's last.
    if (verdict?.state === 'pending') await verdict.given;
    signal.throwIfAborted();
    this.#obeyVerdict();
    if (turn) await step(() => turn);
    const isBehind = hiddenState.isBehind && !!this.#form;
    if (isBehind) {
      const change = await step((transfer) => hiddenState.catchUp(submission, transfer));
      this.#form?.change(change);
    }
    signal.throwIfAborted();
    if (this.#form && (isQueued || isBehind)) submission.catchUp();
    files.omitFrom(submission.formData);
    submission.isSent = true;
    // That ends with the page, or by an abort.
    if (submission.isNative) return new Promise(() => this.#form?.leaveToBrowser(signal));
    const result = await step((transfer) => this.#send(transfer, progress));
    const { answer } = this;
    if (answer?.error) throw answer.error;
    if (answer?.kind === 'saved' && submission.saves && !submission.isQuery && this.#form) {
      await step((transfer) => this.#fetchAfterSave(answer, transfer), DEADLINE_MS).catch(() => {});
    }
    return result;
  }

  get #form(): FormHooks | undefined {
    return this.submission.isLeft ? undefined : this.#formHooks;
  }

  #obeyVerdict(): void {
    const { state, error, issues } = this.submission.verdict ?? {};
    if (state === 'failed') throw error;
    if (state !== 'invalid') return;
    this.#form?.onInvalid();
    throw new SendError('invalid', 'The schema has found issues', undefined, issues);
  }

  async #send(transfer: Transfer, progress: (fraction: number) => void): Promise<unknown> {
    const { submission } = this;
    const { signal } = transfer;
    function report(fraction: number) {
      transfer.extend();
      progress(fraction);
    }
    const result = await (submission.settings.action
      ? callAction(submission, signal, report)
      : fetchForm(submission, this.#hooks.redirects, signal, report));
    transfer.extend();
    if (result instanceof Response) this.answer = await readAnswer(result, submission, transfer);
    return result;
  }

  async #fetchAfterSave(answer: Answer, transfer: Transfer): Promise<void> {
    const { submission } = this;
    const { hiddenState } = this.#hooks;
    const { stays, showsErrors } = this.#form!;
    const leadsOn = !!answer.destination || (submission.settings.mode === 'swap' && !!answer.page);
    this.stays = !leadsOn || (!answer.destination && stays());
    if (!this.stays) return;
    const landing = answer.page;
    answer.page = undefined;
    const { page, isFinal = false } = await hiddenState.pageAfter(
      submission,
      { ...answer, page: landing },
      transfer,
      showsErrors(),
    );
    answer.page = page;
    this.isFinal = isFinal;
    this.isRefetched = page !== landing;
  }
}

function transferring<T>(
  ms: number,
  outer: AbortSignal,
  task: (transfer: Transfer) => Promise<T>,
): Promise<T> {
  return withDeadline(ms, outer, ({ signal, extend }) => {
    const request = new AbortController();
    signal.addEventListener('abort', () => request.abort(signal.reason));
    return task({ extend, signal: request.signal, stop: () => request.abort() });
  });
}

import { DEADLINE_MS, withDeadline } from '../../timing/deadline.js';
import type { Redirects } from './request/redirects.js';
import { fetchForm, sizeOf } from './request/request.js';
import type { SentFiles } from './request/sent-files.js';
import type { Submission } from './request/submission.js';
import { readAnswer, type Answer } from './answer/answer.js';
import type { HiddenState } from './answer/hidden-state.js';
import type { Transfer } from './answer/reading.js';

/** `fetch` says nothing while a body goes up, so each 100 kB get as long as on a poor link. */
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
  /** Runs a change to the form that is no edit. */
  change(change: () => void): void;
  /** Whether the user stays with the form after this save, wherever the answer leads. */
  stays(): boolean;
  /** Whether the form is the server's rendering of a refusal. */
  showsErrors(): boolean;
  leaveToBrowser(signal: AbortSignal): void;
}

function deadlineOf({ settings, isPressed, formData }: Submission): number {
  if (isPressed || settings.timeout !== undefined) return 0;
  return DEADLINE_MS + Math.floor(sizeOf(formData) / UPLOAD_STEP.bytes) * UPLOAD_STEP.ms;
}

/** The steps of one submission on the network: catch up, send, read, and fetch what the answer lacks. */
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

  constructor(submission: Submission, hooks: ExchangeHooks) {
    this.submission = submission;
    this.#hooks = hooks;
  }

  /** Resolves with the `Response`, or with what `action` gave. */
  async run({ signal, progress, isQueued }: SendContext): Promise<unknown> {
    const { submission } = this;
    const { hiddenState, files } = this.#hooks;
    const { isBehind } = hiddenState;
    const step = <T>(task: (transfer: Transfer) => Promise<T>, ms = deadlineOf(submission)) =>
      transferring(ms, signal, task);
    if (isBehind) {
      this.#hooks.change(await step((transfer) => hiddenState.catchUp(submission, transfer)));
    }
    signal.throwIfAborted();
    if (isQueued || isBehind) submission.catchUp();
    files.omitFrom(submission.formData);
    submission.isSent = true;
    // That ends with the page, or by an abort.
    if (submission.isNative) return new Promise(() => this.#hooks.leaveToBrowser(signal));
    const result = await step((transfer) => this.#send(transfer, progress));
    const { answer } = this;
    if (answer?.error) throw answer.error;
    if (answer?.kind === 'saved' && submission.saves && !submission.isQuery) {
      await step((transfer) => this.#fetchAfterSave(answer, transfer), DEADLINE_MS).catch(() => {});
    }
    return result;
  }

  async #send(transfer: Transfer, progress: (fraction: number) => void): Promise<unknown> {
    const { submission } = this;
    const { settings, formData } = submission;
    const { signal } = transfer;
    function report(fraction: number) {
      transfer.extend();
      progress(fraction);
    }
    const result = await (settings.action
      ? settings.action({ formData, signal, progress: report })
      : fetchForm(submission, this.#hooks.redirects, signal));
    transfer.extend();
    if (result instanceof Response) this.answer = await readAnswer(result, submission, transfer);
    return result;
  }

  async #fetchAfterSave(answer: Answer, transfer: Transfer): Promise<void> {
    const { submission } = this;
    const { hiddenState, stays, showsErrors } = this.#hooks;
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

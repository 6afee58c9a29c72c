import type { ActionContext } from '../../../actions/async-action.js';
import { DEADLINE_MS, withDeadline } from '../../../timing/deadline.js';
import { readAnswer, type Answer } from './answer.js';
import type { HiddenState } from './hidden-state.js';
import { submitNatively } from './native.js';
import type { Transfer } from './reading.js';
import { fetchForm, sizeOf } from './request.js';
import type { Submission } from './submission.js';

/** `fetch` says nothing while a body goes up, so each 100 kB get as long as on a poor link. */
const UPLOAD_STEP = { bytes: 100_000, ms: 10_000 };

export interface ExchangeHooks {
  hiddenState: HiddenState;
  /** Runs a change to the form that is no edit. */
  change(change: () => void): void;
  /** Whether data that has been read again may still be sent. */
  maySend(): boolean;
  /** Whether the user stays with the form after this save, wherever the answer leads. */
  stays(): boolean;
  /** Whether the form is the server's rendering of a refusal. */
  showsErrors(): boolean;
  /** The browser has begun to send the form. */
  onNative(signal: AbortSignal): void;
  abort(): void;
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
  readonly #submission: Submission;
  readonly #hooks: ExchangeHooks;
  readonly #changesAtStart: number;

  constructor(submission: Submission, hooks: ExchangeHooks) {
    this.#submission = submission;
    this.#hooks = hooks;
    this.#changesAtStart = hooks.hiddenState.changes;
  }

  /** Resolves with the `Response`, or with what `action` gave. */
  async run({ signal, progress }: ActionContext<void>): Promise<unknown> {
    const submission = this.#submission;
    const { hiddenState } = this.#hooks;
    const step = <T>(task: (transfer: Transfer) => Promise<T>, ms = deadlineOf(submission)) =>
      transferring(ms, signal, task);
    if (hiddenState.isBehind) {
      this.#hooks.change(await step((transfer) => hiddenState.catchUp(submission.form, transfer)));
    }
    if (hiddenState.changes !== this.#changesAtStart) {
      submission.read();
      if (!this.#hooks.maySend()) this.#hooks.abort();
    }
    signal.throwIfAborted();
    submission.isSent = true;
    if (submission.isNative) return this.#leaveToBrowser(signal);
    const result = await step((transfer) => this.#send(transfer, progress));
    const { answer } = this;
    if (answer?.error) throw answer.error;
    if (answer?.kind === 'saved' && submission.saves && !submission.isQuery) {
      await step((transfer) => this.#followUp(answer, transfer), DEADLINE_MS).catch(() => {});
    }
    return result;
  }

  async #send(transfer: Transfer, progress: (fraction: number) => void): Promise<unknown> {
    const submission = this.#submission;
    const { settings, formData } = submission;
    const { signal } = transfer;
    function report(fraction: number) {
      transfer.extend();
      progress(fraction);
    }
    const result = await (settings.action
      ? settings.action({ formData, signal, progress: report })
      : fetchForm(submission, signal));
    transfer.extend();
    if (result instanceof Response) this.answer = await readAnswer(result, submission, transfer);
    return result;
  }

  async #followUp(answer: Answer, transfer: Transfer): Promise<void> {
    const submission = this.#submission;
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

  /** It ends with the page, or by an abort. */
  #leaveToBrowser(signal: AbortSignal): Promise<never> {
    this.#hooks.onNative(signal);
    submitNatively(this.#submission);
    return new Promise(() => {});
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

import type { ReactiveController } from 'lit';
import { AsyncAction, type ActionState } from '../../actions/async-action.js';
import { isPassing } from '../../actions/retry.js';
import { readErrors, Refusal } from '../../actions/server-errors.js';
import { clock } from '../../timing/clock.js';
import { GIVE_UP_MS } from '../action/native-submission.js';
import { tellOutcome, tellState } from '../action/action-events.js';
import { writeAttribute } from '../dom/attributes.js';
import type { ElementHost } from '../host.js';
import { fetchForm, type Submission } from './request.js';

/** Sends a form. A rejection, or a `Response` that is not `ok`, is a failure. */
export type FormAction = (context: {
  formData: FormData;
  signal: AbortSignal;
  progress(fraction: number): void;
}) => unknown;

interface SenderHost extends ElementHost {
  action: FormAction | undefined;
  headers: HeadersInit | undefined;
  timeout: number;
}

async function checkAnswer(response: Response, isPressed: boolean): Promise<void> {
  const isRedirect = response.redirected || response.type === 'opaqueredirect';
  if (isRedirect && !isPressed)
    throw new Error('The save was answered by a redirect', { cause: response });
  const errors = await readErrors(response);
  if (errors.length) throw new Refusal(response, errors);
}

/** Messages for the user, and failures that autosave will try again, are no errors of the page's. */
const isExpected = (error: unknown, { isPressed }: Submission) =>
  error instanceof Refusal || (!isPressed && isPassing(error));

/** Sends one submission at a time, and tells the page of each state. Removal aborts nothing. */
export class SenderController implements ReactiveController {
  /** Whether a redirect is being followed. */
  isLeaving = false;
  readonly #host: SenderHost;
  #latest?: { action: AsyncAction; isPressed: boolean };
  #ended?: Promise<unknown>;
  #reported: ActionState = 'ready';

  constructor(host: SenderHost) {
    this.#host = host;
    host.addController(this);
  }

  get state(): ActionState {
    return this.#latest?.action.state ?? 'ready';
  }

  /** Whether another press would send the form twice. */
  get holdsPress(): boolean {
    return !!this.#latest?.isPressed && (this.state === 'loading' || this.isLeaving);
  }

  /** Sends it, after the one under way. `onEnd` hears of the outcome before the page does. */
  send(submission: Submission, onEnd: (action: AsyncAction) => void): AsyncAction {
    const earlier = this.state === 'loading' ? this.#ended : undefined;
    const queuedAt = clock.now();
    const action: AsyncAction = new AsyncAction(async ({ signal, progress }) => {
      // With none, the request starts in this very task, which may be the page's last.
      if (earlier) {
        await earlier;
        this.#startTimeout(action, clock.now() - queuedAt);
      }
      signal.throwIfAborted();
      const { action: task, headers } = this.#host;
      const { formData, isPressed } = submission;
      const result = await (task
        ? task({ formData, signal, progress })
        : fetchForm(submission, headers, signal));
      if (result instanceof Response) await checkAnswer(result, isPressed);
      return result;
    });
    action.fallbacks.timeout = earlier ? 0 : this.#host.timeout;
    action.subscribe(({ state, previous }) => {
      const hasEnded = previous === 'loading' && state !== 'loading';
      if (hasEnded) onEnd(action);
      this.#report();
      if (hasEnded) tellOutcome(this.#host, action, state, isExpected(action.error, submission));
      if (!this.#host.isConnected) this.hostDisconnected();
    });
    this.#latest = { action, isPressed: submission.isPressed };
    this.isLeaving = false;
    this.#ended = Promise.allSettled([earlier, action.run()]);
    return action;
  }

  abort(): void {
    this.#latest?.action.abort();
  }

  /** Goes to where a redirect led. The outcome stays meanwhile, so that nothing is sent again. */
  follow(url: string): void {
    const { action } = this.#latest!;
    this.isLeaving = true;
    action.fallbacks = { successDuration: GIVE_UP_MS, errorDuration: GIVE_UP_MS };
    action.rewind();
    addEventListener('pagehide', () => action.reset(), { once: true });
    location.assign(url);
  }

  hostDisconnected(): void {
    if (this.state !== 'loading') this.#latest?.action.reset();
  }

  /** The time in the queue does not count. */
  #startTimeout(action: AsyncAction, queuedMs: number): void {
    const { timeout } = this.#host;
    action.fallbacks.timeout = timeout && timeout + queuedMs;
    action.rewind();
  }

  #report(): void {
    const { state } = this;
    const previous = this.#reported;
    this.#reported = state;
    if (state === 'ready') this.isLeaving = false;
    writeAttribute(this.#host, 'state', state);
    this.#host.requestUpdate();
    tellState(this.#host, { state, previous });
  }
}

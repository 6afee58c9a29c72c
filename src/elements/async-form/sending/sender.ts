import type { ReactiveController } from 'lit';
import {
  AsyncAction,
  type ActionContext,
  type ActionState,
} from '../../../actions/async-action.js';
import { isPassing } from '../../../actions/retry.js';
import { reasonOf, type FailureReason } from '../../../actions/send-error.js';
import { tellOutcome, tellState } from '../../../controllers/action/action-events.js';
import { GIVE_UP_MS } from '../../../controllers/action/native-submission.js';
import { writeAttribute } from '../../../controllers/dom/attributes.js';
import type { ElementHost } from '../../../controllers/host.js';
import { clock, deadlineClock } from '../../../timing/clock.js';
import { DEADLINE_MS } from '../../../timing/deadline.js';
import { Timer } from '../../../timing/timer.js';
import type { Submission } from './submission.js';

export interface SendSteps {
  perform(context: ActionContext<void>): Promise<unknown>;
  /** Hears of the outcome before the page does. It may give a last step, for after that. */
  onEnd(action: AsyncAction): (() => void) | undefined;
}

const FOR_THE_USER: FailureReason[] = ['refused', 'signedOut', 'conflict'];

/** Messages for the user, and failures that will be tried again, are no errors of the page's. */
const isExpected = (error: unknown, { isPressed }: Submission) =>
  FOR_THE_USER.includes(reasonOf(error)) || (!isPressed && isPassing(error));

/** Sends one submission at a time, and tells the page of each state. Removal aborts nothing. */
export class SenderController implements ReactiveController {
  /** Whether the browser is opening the page that an answer has led to. */
  isLeaving = false;
  /** Whether a pressed submit has waited for long enough to say so. */
  isSlow = false;
  readonly #host: ElementHost;
  readonly #running = new Set<AsyncAction>();
  readonly #patience = new Timer(deadlineClock);
  #latest?: { action: AsyncAction; submission: Submission };
  #ended?: Promise<unknown>;
  #reported: ActionState = 'ready';

  constructor(host: ElementHost) {
    this.#host = host;
    host.addController(this);
  }

  get state(): ActionState {
    return this.#latest?.action.state ?? 'ready';
  }

  /** The newest submission, until it ends. */
  get current(): Submission | undefined {
    return this.state === 'loading' ? this.#latest!.submission : undefined;
  }

  /** Whether another press would send the form twice. */
  get holdsPress(): boolean {
    return !!this.current?.isPressed || this.isLeaving;
  }

  /** Sends it, after any that is under way. */
  send(submission: Submission, { perform, onEnd }: SendSteps): AsyncAction {
    const earlier = this.#running.size ? this.#ended : undefined;
    const timeout = submission.isNative ? 0 : (submission.settings.timeout ?? 0);
    const queuedAt = clock.now();
    const action: AsyncAction = new AsyncAction(async (context) => {
      // With none, the request starts in this very task, which may be the page's last.
      if (earlier) {
        await earlier;
        // The time in the queue does not count.
        action.fallbacks.timeout = timeout && timeout + clock.now() - queuedAt;
        action.rewind();
      }
      context.signal.throwIfAborted();
      return perform(context);
    });
    action.fallbacks.timeout = earlier ? 0 : timeout;
    action.subscribe(({ state, previous }) => {
      const hasEnded = previous === 'loading' && state !== 'loading';
      if (hasEnded) this.#running.delete(action);
      const lastStep = hasEnded ? onEnd(action) : undefined;
      this.#report();
      if (hasEnded) tellOutcome(this.#host, action, state, isExpected(action.error, submission));
      lastStep?.();
      if (!this.#host.isConnected) this.hostDisconnected();
    });
    this.#latest = { action, submission };
    this.#running.add(action);
    this.isLeaving = this.isSlow = false;
    this.#patience.start(submission.isPressed ? DEADLINE_MS : Infinity, () => {
      this.isSlow = true;
      this.#host.requestUpdate();
    });
    this.#ended = Promise.allSettled([earlier, action.run()]);
    return action;
  }

  abort(): void {
    for (const action of [...this.#running].reverse()) action.abort();
  }

  /** Aborts the newest submission, and shows no outcome. */
  reset(): void {
    this.#latest?.action.reset();
  }

  /** Has the browser open an address. The outcome stays meanwhile, so that nothing is sent again. */
  leaveFor(url: string): void {
    const { action } = this.#latest!;
    this.isLeaving = true;
    action.fallbacks = { successDuration: GIVE_UP_MS, errorDuration: GIVE_UP_MS };
    action.rewind();
    addEventListener('pagehide', () => action.reset(), { once: true });
    location.assign(url);
  }

  hostDisconnected(): void {
    if (this.state !== 'loading') this.reset();
  }

  #report(): void {
    const { state } = this;
    const previous = this.#reported;
    this.#reported = state;
    if (state === 'ready') this.isLeaving = false;
    if (state !== 'loading') {
      this.isSlow = false;
      this.#patience.stop();
    }
    writeAttribute(this.#host, 'state', state);
    this.#host.requestUpdate();
    tellState(this.#host, { state, previous });
  }
}

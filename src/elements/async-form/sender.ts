import type { ReactiveController } from 'lit';
import { AsyncAction, type ActionState } from '../../actions/async-action.js';
import { emitOutcome, emitState } from '../../controllers/async-state/action-events.js';
import type { ElementHost } from '../../controllers/host/host.js';
import { writeAttribute } from '../../dom/attributes.js';
import { GIVE_UP_MS } from '../../dom/navigation.js';
import { clock, deadlineClock } from '../../timing/clock.js';
import { DEADLINE_MS } from '../../timing/deadline.js';
import { Timer } from '../../timing/timer.js';
import type { SendContext } from './answer/exchange.js';
import { errorDetailOf, isExpected } from './answer/outcome.js';
import type { Submission } from './request/submission.js';

export interface SendSteps {
  perform(context: SendContext): Promise<unknown>;
  /** Hears of the outcome before the page does. */
  onEnd(action: AsyncAction): void;
  afterEnd(action: AsyncAction): void;
}

/** Sends one submission at a time, and tells the page of each state. Removal aborts nothing. */
export class SenderController implements ReactiveController {
  /** Whether the browser is opening the page that an answer has led to. */
  isLeaving = false;
  /** Whether a pressed submit has waited for long enough to say so. */
  isSlow = false;
  readonly #host: ElementHost;
  readonly #running = new Map<AsyncAction, Submission>();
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

  /** Whether bytes are going up, which the user may want to stop. */
  get isUploading(): boolean {
    const { current } = this;
    return !!current && !current.settings.action && (this.#latest!.action.progress ?? 1) < 1;
  }

  /** Whether another press would send the form twice. */
  get holdsPress(): boolean {
    return !!this.current?.isPressed || this.isLeaving;
  }

  /** Sends it, after any that is under way. */
  send(submission: Submission, { perform, onEnd, afterEnd }: SendSteps): AsyncAction {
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
      return perform({ ...context, isQueued: !!earlier });
    });
    action.fallbacks.timeout = earlier ? 0 : timeout;
    action.subscribe(({ state, previous }) => {
      if (submission.isLeft) return;
      const hasEnded = previous === 'loading' && state !== 'loading';
      // Progress is a sign of life.
      if (state === previous && submission === this.current) this.#bePatient(submission);
      if (hasEnded) this.#running.delete(action);
      if (hasEnded) onEnd(action);
      this.#report();
      if (hasEnded) this.#emitOutcome(action, state, submission);
      if (hasEnded) afterEnd(action);
      if (!this.#host.isConnected) this.hostDisconnected();
    });
    this.#latest = { action, submission };
    this.#running.set(action, submission);
    this.isLeaving = false;
    this.#bePatient(submission);
    this.#ended = Promise.allSettled([earlier, action.run()]);
    return action;
  }

  abort(): void {
    for (const action of [...this.#running.keys()].reverse()) action.abort();
  }

  /** Aborts the newest submission, and shows no outcome. */
  reset(): void {
    this.#latest?.action.reset();
  }

  /** Lets what is under way go on unheard, and is ready for another record. Gives the newest of that. */
  release(): { submission: Submission; outcome: Promise<unknown> } | undefined {
    const submission = this.current;
    const action = this.#latest?.action;
    for (const running of this.#running.values()) running.isLeft = true;
    this.#running.clear();
    this.#latest = undefined;
    if (!submission) action?.reset();
    this.#report();
    // That joins the run under way.
    return submission && { submission, outcome: action!.run() };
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

  #bePatient({ isPressed }: Submission): void {
    this.isSlow = false;
    this.#patience.start(isPressed ? DEADLINE_MS : Infinity, () => {
      this.isSlow = true;
      this.#host.requestUpdate();
    });
  }

  #emitOutcome(action: AsyncAction, state: ActionState, submission: Submission): void {
    const { error } = action;
    emitOutcome(
      this.#host,
      action,
      state,
      isExpected(error, submission),
      errorDetailOf(error, submission),
    );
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
    emitState(this.#host, { state, previous });
  }
}

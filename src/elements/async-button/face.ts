import type { ReactiveController } from 'lit';
import type { ActionState } from '../../actions/async-action.js';
import type { ElementHost } from '../../controllers/host/host.js';
import { ExitController } from '../../controllers/overlay/exit.js';
import { clock } from '../../timing/clock.js';
import { SpinnerDelay, type SpinnerTiming } from '../../timing/spinner-delay.js';
import { Timer } from '../../timing/timer.js';

/** What a button shows: a state, or the offer to abort. */
export type Face = ActionState | 'abort';

interface FaceHost extends ElementHost, SpinnerTiming {
  state: ActionState;
  abortDelay: number;
}

/**
 * Lets the look of a button trail its state, so that nothing flickers. The spinner comes late and
 * stays a while, and the outcome that waited for it is then shown for its whole duration.
 */
export class FaceController implements ReactiveController {
  face: Face = 'ready';
  readonly #host: FaceHost;
  readonly #isAbortable: () => boolean;
  readonly #timer = new Timer();
  readonly #exit: ExitController;
  readonly #spinner: SpinnerDelay;
  #previous: Face = 'ready';
  #state: ActionState = 'ready';
  /** When `#state` began. */
  #since = 0;
  /** The last outcome, and the time that it is owed for having waited. */
  #outcome: ActionState = 'ready';
  #lag = 0;

  constructor(host: FaceHost, isAbortable: () => boolean) {
    this.#host = host;
    this.#isAbortable = isAbortable;
    this.#spinner = new SpinnerDelay(host);
    this.#exit = new ExitController(host, () => host.shadowRoot!.querySelector('[part~=leaving]'));
    host.addController(this);
  }

  /** The face before this one, while it fades. */
  get leaving(): Face | undefined {
    return this.#exit.isUnderWay ? this.#previous : undefined;
  }

  get offersAbort(): boolean {
    const waited = clock.now() - this.#since >= this.#host.abortDelay;
    return this.#state === 'loading' && waited && this.#isAbortable();
  }

  /** Call it before each render, and at each change of state, since two may fall between renders. */
  sync(): void {
    const { state } = this.#host;
    const now = clock.now();
    if (state !== this.#state) {
      if (state === 'loading') this.skip(true);
      else if (state !== 'ready') {
        this.#outcome = state;
        this.#lag = Math.max(0, this.#spinner.staysUntil - now);
      } else if (now === this.#since) this.#outcome = state;
      this.#state = state;
      this.#since = now;
    }
    const [face, until] = this.#choose(now);
    this.#show(face);
    this.#timer.start(this.#host.isConnected ? until - now : Infinity, () => {
      this.sync();
      this.#host.requestUpdate();
    });
  }

  /** Drops what is left to show of the last run. */
  skip(keepSpinner = false): void {
    this.#outcome = 'ready';
    this.#lag = 0;
    if (!keepSpinner) this.#spinner.reset();
  }

  hostDisconnected(): void {
    this.#timer.stop();
  }

  #show(face: Face): void {
    if (face === this.face) return;
    if (this.face === 'ready') this.#exit.cancel();
    else this.#exit.begin();
    this.#previous = this.face;
    this.face = face;
  }

  /** The face for now, and when it may next change. */
  #choose(now: number): [Face, number] {
    const state = this.#state;
    const spinner = this.#spinner;
    if (this.offersAbort) spinner.show(now);
    const spinnerChangesAt = spinner.update(now, state === 'loading');
    if (this.offersAbort) return ['abort', Infinity];
    if (state === 'loading') {
      const abortAt = this.#isAbortable() ? this.#since + this.#host.abortDelay : Infinity;
      return [spinner.isShown ? 'loading' : 'ready', Math.min(spinnerChangesAt, abortAt)];
    }
    if (spinner.isShown) return ['loading', spinnerChangesAt];
    const owedUntil = this.#since + this.#lag;
    return state === 'ready' && now < owedUntil ? [this.#outcome, owedUntil] : [state, Infinity];
  }
}

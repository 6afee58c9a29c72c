import type { ReactiveController } from 'lit';
import { clock } from '../../timing/clock.js';
import { Timer } from '../../timing/timer.js';
import { ExitController } from '../exit.js';
import type { ElementHost } from '../host.js';
import type { ActionState } from '../../actions/async-action.js';

/** What a button shows: a state, or the offer to abort. */
export type Face = ActionState | 'abort';

interface FaceHost extends ElementHost {
  state: ActionState;
  spinnerDelay: number;
  spinnerMin: number;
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
  #previous: Face = 'ready';
  #state: ActionState = 'ready';
  /** When `#state` began, and when the spinner appeared. */
  #since = 0;
  #spinningSince?: number;
  /** The last outcome, and the time that it is owed for having waited. */
  #outcome: ActionState = 'ready';
  #lag = 0;

  constructor(host: FaceHost, isAbortable: () => boolean) {
    this.#host = host;
    this.#isAbortable = isAbortable;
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
  follow(): void {
    const { state } = this.#host;
    const now = clock.now();
    if (state !== this.#state) {
      if (state === 'loading') this.skip(true);
      else if (state !== 'ready') {
        this.#outcome = state;
        this.#lag = Math.max(0, this.#spinnerEnd - now);
      } else if (now === this.#since) this.#outcome = state;
      this.#state = state;
      this.#since = now;
    }
    const [face, until] = this.#choose(now);
    if (face === 'loading' || face === 'abort') this.#spinningSince ??= now;
    else this.#spinningSince = undefined;
    this.#show(face);
    this.#timer.start(this.#host.isConnected ? until - now : Infinity, () => {
      this.follow();
      this.#host.requestUpdate();
    });
  }

  /** Drops what is left to show of the last run. */
  skip(keepSpinner = false): void {
    this.#outcome = 'ready';
    this.#lag = 0;
    if (!keepSpinner) this.#spinningSince = undefined;
  }

  hostDisconnected(): void {
    this.#timer.stop();
  }

  get #spinnerEnd(): number {
    return (this.#spinningSince ?? -Infinity) + this.#host.spinnerMin;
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
    const { spinnerDelay, abortDelay } = this.#host;
    const state = this.#state;
    if (state === 'loading') {
      if (this.offersAbort) return ['abort', Infinity];
      const spinnerAt = this.#since + spinnerDelay;
      const abortAt = this.#isAbortable() ? this.#since + abortDelay : Infinity;
      if (now >= spinnerAt || this.#spinningSince !== undefined) return ['loading', abortAt];
      return ['ready', Math.min(spinnerAt, abortAt)];
    }
    if (now < this.#spinnerEnd) return ['loading', this.#spinnerEnd];
    const owedUntil = this.#since + this.#lag;
    return state === 'ready' && now < owedUntil ? [this.#outcome, owedUntil] : [state, Infinity];
  }
}

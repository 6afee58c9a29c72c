import type { ReactiveController } from 'lit';
import { askedPause, backOff, isPassing } from '../../actions/retry.js';
import { Timer } from '../../timing/timer.js';
import { DebounceController } from '../debounce.js';
import { validityListeners } from '../form/form.js';
import { firstInvalidOf } from '../form/submission.js';
import type { ElementHost } from '../host.js';
import type { EditsController } from './edits.js';
import type { SenderController } from './sender.js';

interface AutosaveHost extends ElementHost {
  autosave: boolean;
  delay: number;
  maxWait: number;
}

/** Decides when a form saves itself: after a pause, after a failure, and as its page goes. */
export class AutosaveController implements ReactiveController {
  /** Whether a save was due, and the form was invalid. */
  isHeld = false;
  readonly #host: AutosaveHost;
  readonly #edits: EditsController;
  readonly #sender: SenderController;
  readonly #send: () => void;
  readonly #pause: DebounceController;
  readonly #retry = new Timer();
  /** Who has asked for the wait before the next try, while that runs. */
  #restsFor?: 'back-off' | 'server';
  #failures = 0;
  /** The fingerprint of the data last sent, unless it is right to send that again unasked. */
  #spent?: string;
  #listening?: AbortController;

  constructor(
    host: AutosaveHost,
    edits: EditsController,
    sender: SenderController,
    send: () => void,
  ) {
    this.#host = host;
    this.#edits = edits;
    this.#sender = sender;
    this.#send = send;
    this.#pause = new DebounceController(host, () => ({
      delay: host.delay,
      maxWait: Math.max(host.delay, host.maxWait),
    }));
    host.addController(this);
  }

  edited(): void {
    // Data that was refused, changed and changed back has lost its messages, and is sent for them again.
    if (this.#edits.fingerprint !== this.#spent) this.#spent = undefined;
    const isDue = this.#host.autosave && this.#edits.isDirty;
    this.isHeld &&= isDue && !this.#isValid;
    if (isDue) void this.#pause.call(() => this.#restsFor || this.#save());
  }

  /** The form is being sent as it is now, for whatever reason. */
  started(): void {
    this.#spent = this.#edits.fingerprint;
    this.isHeld = false;
    this.#pause.cancel();
    this.#endRest();
  }

  /** `error` is that of an automatic save. */
  ended(error?: unknown): void {
    // A pressed submit has come meanwhile, and holds newer data.
    if (this.#sender.state === 'loading') return;
    // Once removed it waits for nothing, but a newer edit still gets its one try.
    if (isPassing(error) && this.#host.isConnected) return this.#rest(error);
    this.#failures = 0;
    // Not at once, so that the page hears of this outcome before the next start.
    if (!this.#pause.pending) queueMicrotask(() => this.#save());
  }

  /** Sends any edit now, behind a save under way. */
  flush(): void {
    if (this.#isDue && this.#isValid) this.#send();
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const options = { signal: this.#listening.signal };
    document.addEventListener('visibilitychange', () => document.hidden && this.#hurry(), options);
    addEventListener('online', () => this.#hurry(), options);
    addEventListener('pagehide', () => this.#saveAtLastMoment(), options);
    validityListeners.add(this.#onValidity);
    this.edited();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    validityListeners.delete(this.#onValidity);
    this.#endRest();
    this.#save();
  }

  get #isValid(): boolean {
    const { form } = this.#edits;
    return !!form && (form.hasAttribute('novalidate') || !firstInvalidOf(form));
  }

  get #isDue(): boolean {
    return this.#host.autosave && this.#edits.isDirty && this.#edits.fingerprint !== this.#spent;
  }

  /** A validator's answer comes with no edit. */
  readonly #onValidity = () => this.isHeld && this.edited();

  #save(): void {
    if (this.#sender.state === 'loading' || this.#sender.isLeaving || !this.#isDue) return;
    this.isHeld = !this.#isValid;
    if (this.isHeld) this.#host.requestUpdate();
    else this.#send();
  }

  #hurry(): void {
    if (this.#restsFor !== 'server') this.#save();
  }

  /** No answer will be heard any more, so the newest data takes the place of a save under way. */
  #saveAtLastMoment(): void {
    if (!this.#isDue || !this.#isValid || this.#sender.holdsPress) return;
    this.#sender.abort();
    this.#send();
  }

  #rest(error: unknown): void {
    const asked = askedPause(error);
    this.#spent = undefined;
    this.#failures++;
    this.#restsFor = asked ? 'server' : 'back-off';
    this.#retry.start(Math.max(asked, backOff(this.#failures)), () => {
      this.#endRest();
      this.#save();
    });
  }

  #endRest(): void {
    this.#retry.stop();
    this.#restsFor = undefined;
  }
}

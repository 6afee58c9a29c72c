import { swallow } from '../../dom/events.js';
import { clock } from '../../timing/clock.js';
import { PauseController } from './pause.js';
import { ValidatorController, type ValidatorHost } from './validator.js';

interface ValidatedHost extends ValidatorHost {
  form: HTMLFormElement | null;
  willValidate: boolean;
}

export interface ValidationSettings {
  /** The quiet time that counts as a pause, in ms. */
  delay(): number;
  /** The field's current error, shown or not. */
  error(): string;
  /** Called when a check starts or ends, with the cause if it failed. */
  onCheck(error?: unknown): void;
}

/** Keeps an error to itself until typing pauses, and keeps a form from outrunning a validator. */
export class ValidationController {
  readonly checks: ValidatorController;
  readonly #host: ValidatedHost;
  readonly #settings: ValidationSettings;
  readonly #pause: PauseController;
  #mayShowError = false;
  #edited = false;
  /** The submission that waits for the validator. */
  #heldSubmit?: SubmitEvent;

  constructor(host: ValidatedHost, settings: ValidationSettings) {
    this.#host = host;
    this.#settings = settings;
    this.#pause = new PauseController(host, settings.delay, () => void this.judge());
    this.checks = new ValidatorController(host, settings.onCheck);
  }

  get shownError(): string {
    return this.#mayShowError ? this.#settings.error() : '';
  }

  get isValid(): boolean {
    return !this.#settings.error() && !this.checks.isPending;
  }

  /** Whether the validator has yet to judge what the user entered. */
  get awaitsVerdict(): boolean {
    const { status } = this.checks;
    return (
      this.#edited && (status === 'checking' || (status === 'unchecked' && this.#pause.pending))
    );
  }

  get showsSuccess(): boolean {
    return this.#edited && this.isValid;
  }

  /** Call it once the error is that of the new value. `awaitsPause` is false in mid-composition. */
  valueChanged(byUser: boolean, awaitsPause: boolean): void {
    this.#heldSubmit = undefined;
    this.#edited = byUser;
    if (!this.#settings.error()) this.#mayShowError = false;
    if (awaitsPause) this.#pause.restart();
    else this.#pause.cancel();
  }

  /** Lets an error from elsewhere, such as a server, show: at once, unless the user is typing. */
  showUnlessTyping(): void {
    if (!this.#pause.pending) this.#mayShowError = true;
  }

  reset(): void {
    this.valueChanged(false, false);
    this.#mayShowError = false;
    this.#host.requestUpdate();
  }

  /** Asks the validator anew, and lets success show even for text that was never edited. */
  async revalidate(): Promise<boolean> {
    this.#edited = true;
    this.checks.forget();
    this.#settings.onCheck();
    await this.judge();
    return this.isValid;
  }

  /** Typing has stopped, so errors may show and a slow validator may be asked. */
  judge(): Promise<void> {
    this.#pause.cancel();
    this.#mayShowError = true;
    this.#host.requestUpdate();
    return this.checks.check();
  }

  /** Stops a submission that the validator has not cleared, and repeats it once it has answered. */
  guard(event: SubmitEvent): void {
    const host = this.#host;
    const form = host.form!;
    const submitter = event.submitter as HTMLButtonElement | null;
    const checked = this.judge();
    if (this.isValid || form.noValidate || submitter?.formNoValidate || !host.willValidate) return;
    swallow(event);
    this.#heldSubmit = event;
    const repeat = () => {
      if (this.#heldSubmit !== event || host.form !== form) return;
      if (this.#settings.error()) form.reportValidity();
      else form.requestSubmit(submitter?.form === form ? submitter : null);
    };
    // A form ignores a request that is made while it fires `submit`.
    void checked.then(() => clock.setTimeout(repeat, 0));
  }
}

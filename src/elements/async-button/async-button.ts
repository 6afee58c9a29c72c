import { nothing, unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ActionController } from '../../controllers/action/action.js';
import {
  AsyncAction,
  type ActionChange,
  type ActionContext,
  type ActionState,
} from '../../controllers/action/async-action.js';
import { FaceController } from '../../controllers/action/face.js';
import { NativeSubmissionController } from '../../controllers/action/native-submission.js';
import { reportUnlessHandled } from '../../controllers/action/unhandled.js';
import { writeAttribute } from '../../controllers/attributes.js';
import { byDefault, swallow } from '../../controllers/dom-events.js';
import { defaultButton } from '../../controllers/form/submission.js';
import { MorphController } from '../../controllers/morph.js';
import { clock } from '../../timing/clock.js';
import { Button, type ButtonEvents } from '../button/button.js';
import { duration } from '../shared/settings.js';
import spinner from '../shared/spinner.css?inline';
import styles from './async-button.css?inline';
import { renderCompanions, renderFaces, reservesRoom } from './faces.js';

export interface ButtonActionContext extends ActionContext<unknown> {
  /** The data of the button's form, with its own `name` and `value` if it submits. */
  formData: FormData;
}

export type ButtonAction = (context: ButtonActionContext) => unknown;

export interface AsyncButtonEvents extends ButtonEvents {
  'state-change': CustomEvent<{ state: ActionState; previous: ActionState }>;
  'action-success': CustomEvent<{ result: unknown }>;
  'action-error': CustomEvent<{ error: unknown }>;
  'action-abort': CustomEvent<null>;
}

const DOUBLE_CLICK_MS = 500;
const STATES = ['ready', 'loading', 'success', 'error', 'aborted'] as const;
/** Off the page, an outcome holds no timer. */
const PARKED = { successDuration: Infinity, errorDuration: Infinity, abortedDuration: Infinity };

/**
 * A button that owns the whole life of a slow action.
 *
 * @tag async-button
 * @slot loading - Replaces the spinner.
 * @slot abort - Replaces the offer to cancel.
 * @slot success - Replaces the success icon.
 * @slot error - Replaces the error icon.
 * @slot aborted - Replaces the icon for a cancelled action.
 * @event {CustomEvent<{ state: ActionState; previous: ActionState }>} state-change - `state` changed.
 * @event {CustomEvent<{ result: unknown }>} action-success - The action succeeded.
 * @event {CustomEvent<{ error: unknown }>} action-error - The action failed. Unless its default is prevented, the error goes to `reportError`.
 * @event {CustomEvent<null>} action-abort - The action was aborted.
 * @csspart face - What covers the label while loading, or for an outcome.
 * @csspart spinner - The progress indicator. It is also `determinate` or `indeterminate`.
 * @csspart determinate - A spinner that shows reported progress.
 * @csspart indeterminate - A spinner with no known progress.
 * @csspart track - The ring behind the spinner.
 * @csspart indicator - The moving stroke of the spinner.
 * @cssstate ready - No action is under way.
 * @cssstate loading - The action is under way.
 * @cssstate success - The action succeeded.
 * @cssstate error - The action failed.
 * @cssstate aborted - The action was aborted.
 * @cssstate showing-loading - The spinner shows. What shows trails the state, so as not to flicker.
 * @cssstate showing-success - Success shows.
 * @cssstate showing-error - The error shows.
 * @cssstate showing-aborted - The cancellation shows.
 * @cssstate busy - A press would be dropped.
 * @cssstate morphed - It has shrunk to a circle.
 */
export class AsyncButton extends Button<AsyncButtonEvents> {
  /** @internal */
  static override styles = [...Button.styles, unsafeCSS(spinner), unsafeCSS(styles)];

  /** The work that a press starts. A `Response` that is not `ok` counts as an error. */
  @property({ attribute: false }) action: ButtonAction | undefined;

  /** What a press passes to `controller.run()`. Default: the form's data. */
  @property({ attribute: false }) input: unknown;

  /** Holds it in the loading state, for work that is run elsewhere. */
  @property({ type: Boolean }) loading = false;

  /** Offers Cancel while the action runs. */
  @property({ type: Boolean }) abortable = false;

  /** Shrinks it to a circle for progress and outcome. */
  @property({ type: Boolean, reflect: true }) morph = false;

  /** How long before Cancel is offered, in ms. */
  @property({ attribute: 'abort-delay' }) @duration abortDelay = 250;

  /** Aborts the signal and ends in `error` after so many ms. 0 means never. */
  @property() @duration timeout = 0;

  /** How long success lasts: ms, or `forever`. */
  @property({ attribute: 'success-duration' }) @duration successDuration: number | 'forever' = 1000;

  /** How long an error lasts: ms, or `forever`. */
  @property({ attribute: 'error-duration' }) @duration errorDuration: number | 'forever' = 1000;

  /** How long a cancellation lasts: ms, or `forever`. */
  @property({ attribute: 'aborted-duration' }) @duration abortedDuration: number | 'forever' = 1000;

  /** How long before the spinner appears, in ms. */
  @property({ attribute: 'spinner-delay' }) @duration spinnerDelay = 200;

  /** The least time that the spinner stays, in ms. */
  @property({ attribute: 'spinner-min' }) @duration spinnerMin = 500;

  readonly #own = new AsyncAction<unknown>((context) =>
    this.action?.({ ...context, formData: this.#runData ?? this.#formData() }),
  );
  readonly #actions = new ActionController(this, this.#own, (change) =>
    this.#actionChanged(change),
  );
  readonly #faces = new FaceController(this, () => this.abortable && !this.#submission.active);
  readonly #morph = new MorphController(this);
  readonly #submission = new NativeSubmissionController(this, () => {
    this.#faces.skip();
    this.#report(this.state);
  });
  #reported: ActionState = 'ready';
  #runData?: FormData;
  #pressedAt = -Infinity;

  constructor() {
    super('async-button');
  }

  /** The state machine. Set one that other buttons, or other code, share. */
  @property({ attribute: false })
  get controller(): AsyncAction<unknown> {
    return this.#actions.action;
  }

  set controller(action: AsyncAction<never> | undefined) {
    this.#actions.action = (action as AsyncAction<unknown> | undefined) ?? this.#own;
  }

  /** Where the action is. The `state` attribute and `:state()` reflect it. */
  get state(): ActionState {
    return this.loading || this.#submission.sent ? 'loading' : this.controller.state;
  }

  /** Starts the action, or joins the run under way. Gives `undefined` if it fails or is aborted. */
  run(): Promise<unknown> {
    const { controller } = this;
    if (controller.state !== 'loading') controller.fallbacks = this.#durations;
    // Read first: a `state-change` listener may well disable the fields.
    this.#runData = this.#formData();
    const run = this.#actions.run(
      this.input ?? (controller === this.#own ? undefined : this.#runData),
    );
    this.#runData = undefined;
    return run.catch(() => undefined);
  }

  /** Aborts the action. Its late result is dropped. */
  abort(): void {
    if (this.loading && this.controller.state !== 'loading') this.emit('action-abort');
    else this.controller.abort();
  }

  /** Returns to `ready` at once, aborting the action if it runs. */
  reset(): void {
    this.#submission.end();
    this.controller.reset();
    this.#faces.skip();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#retime();
  }

  /** @internal */
  formResetCallback(): void {
    // An action may well reset its own form, and should still end in success.
    if (this.state !== 'loading') this.reset();
  }

  /** @internal */
  protected admits({ detail, target }: MouseEvent): boolean {
    const now = clock.now();
    // The second half of a double click neither cancels the first, nor repeats it.
    if (detail > 1 && now - this.#pressedAt < DOUBLE_CLICK_MS) return false;
    // Enter in a field, which presses the stand-in, is no change of mind either.
    const aborts = this.#faces.offersAbort && target !== this.submitter.button;
    const admitted = !this.#isBusy;
    if (aborts || admitted) this.#pressedAt = now;
    if (aborts) this.abort();
    return admitted;
  }

  /** @internal */
  protected override activate(): void {
    const submits = this.type === 'submit' && this.form;
    super.activate();
    if (!submits && this.#hasAction) void this.run();
  }

  /** @internal */
  protected override formSubmitting(event: SubmitEvent): void {
    const form = this.form!;
    const { button } = this.submitter;
    const isOurs = button && (event.submitter ?? defaultButton(form)) === button;
    // While the page is being posted, no other button may post it again.
    if (this.#submission.active || (isOurs && this.controller.state === 'loading'))
      return swallow(event);
    if (!isOurs) return;
    byDefault(event, () => {
      if (!this.#hasAction) return this.#submission.start(form, this.timeout);
      event.preventDefault();
      void this.run();
    });
  }

  /** @internal */
  protected override willUpdate(_changed: PropertyValues): void {
    if (this.#own.state !== 'ready') this.#retime();
    // Not in mid-update, where a listener's changes to this element would be lost.
    if (this.state !== this.#reported) queueMicrotask(() => this.#report(this.state));
    this.#reflect();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { state, words } = this;
    const { face, offersAbort } = this.#faces;
    const progress = this.controller.progress;
    this.engaged ||= state !== 'ready';
    const busy = this.#isBusy && !offersAbort;
    const morph = this.#morph;
    const cancel = this.abortable ? words.get('cancel') : undefined;
    const compact = this.morph || (this.filled.has('icon') && !this.filled.has(''));
    morph.set(this.morph && face !== 'ready', this.control);
    this.formControl.setStates({ busy, morphed: morph.shrunk });
    for (const name of STATES.slice(1)) {
      this.formControl.setStates({
        [`showing-${name}`]: name === (face === 'abort' ? 'loading' : face),
      });
    }
    return this.renderButton({
      busy,
      stacked: this.morph || reservesRoom(this.filled, cancel),
      label: this.filled.has('') ? '' : words.get('go'),
      name: offersAbort ? cancel : undefined,
      inside: renderFaces({
        filled: this.filled,
        skin: this.skins.current,
        face,
        progress,
        cancel,
        compact,
      }),
      after: this.engaged ? renderCompanions(state, words, progress, morph.size) : nothing,
    });
  }

  get #hasAction(): boolean {
    return !!this.action || this.controller !== this.#own;
  }

  get #isBusy(): boolean {
    return this.state === 'loading' || this.state === 'success' || this.#submission.active;
  }

  get #durations() {
    const { timeout, successDuration, errorDuration, abortedDuration } = this;
    return {
      timeout,
      successDuration: +successDuration,
      errorDuration: +errorDuration,
      abortedDuration: +abortedDuration,
    };
  }

  #retime(): void {
    this.#own.fallbacks = { ...this.#durations, ...(!this.isConnected && PARKED) };
    this.#own.rewind();
  }

  #formData(): FormData {
    const { button } = this.submitter;
    return new FormData(this.form ?? undefined, button?.form ? button : undefined);
  }

  #actionChanged({ state, previous }: ActionChange): void {
    if (state === previous) return;
    const { controller } = this;
    this.#retime();
    const { result, error } = controller;
    this.#report(this.loading ? 'loading' : state);
    if (state === 'success') this.emit('action-success', { result });
    if (state === 'aborted') this.emit('action-abort');
    if (state === 'error')
      reportUnlessHandled(controller, error, !this.emit('action-error', { error }, true));
  }

  #report(state: ActionState): void {
    const previous = this.#reported;
    if (state === previous) return;
    this.#reported = state;
    this.#faces.follow();
    this.#reflect();
    this.requestUpdate();
    this.emit('state-change', { state, previous });
  }

  #reflect(): void {
    const { state } = this;
    writeAttribute(this, 'state', state);
    for (const name of STATES) this.formControl.setStates({ [name]: name === state });
  }
}

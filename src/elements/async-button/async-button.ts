import { nothing, unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { ActionState, AsyncAction } from '../../controllers/action/async-action.js';
import { ButtonActionController } from '../../controllers/action/button-action.js';
import { FaceController } from '../../controllers/action/face.js';
import { MorphController } from '../../controllers/action/morph.js';
import { NativeSubmissionController } from '../../controllers/action/native-submission.js';
import { reportUnlessHandled } from '../../controllers/action/unhandled.js';
import { writeAttribute } from '../../controllers/attributes.js';
import { byDefault, swallow } from '../../controllers/dom-events.js';
import { defaultButton } from '../../controllers/form/submission.js';
import { clock } from '../../timing/clock.js';
import { Button, type ButtonEvents } from '../button/button.js';
import spinner from '../shared/spinner.css?inline';
import styles from './async-button.css?inline';
import { renderCompanions, renderFaces, reservesRoom } from './faces.js';
import { AsyncButtonProperties } from './properties.js';

export interface AsyncButtonEvents extends ButtonEvents {
  'state-change': CustomEvent<{ state: ActionState; previous: ActionState }>;
  'action-success': CustomEvent<{ result: unknown }>;
  'action-error': CustomEvent<{ error: unknown }>;
  'action-abort': CustomEvent<null>;
}

const DOUBLE_CLICK_MS = 500;
const STATES = ['ready', 'loading', 'success', 'error', 'aborted'] as const;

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
export class AsyncButton extends AsyncButtonProperties<AsyncButtonEvents> {
  /** @internal */
  static override styles = [...Button.styles, unsafeCSS(spinner), unsafeCSS(styles)];

  readonly #action = new ButtonActionController(
    this,
    () => this.submitter.readForm(this.form),
    (state) => this.#actionChanged(state),
  );
  readonly #faces = new FaceController(this, () => this.abortable && !this.#submission.active);
  readonly #morph = new MorphController(this);
  readonly #submission = new NativeSubmissionController(this, () => {
    this.#faces.skip();
    this.#report(this.state);
  });
  #reported: ActionState = 'ready';
  #pressedAt = -Infinity;

  constructor() {
    super('async-button');
  }

  /** The state machine. Set one that other buttons, or other code, share. */
  @property({ attribute: false })
  get controller(): AsyncAction<unknown> {
    return this.#action.current;
  }

  set controller(action: AsyncAction<never> | undefined) {
    this.#action.share(action as AsyncAction<unknown> | undefined);
  }

  /** Where the action is. The `state` attribute and `:state()` reflect it. */
  get state(): ActionState {
    return this.loading || this.#submission.sent ? 'loading' : this.controller.state;
  }

  /** Starts the action, or joins the run under way. Gives `undefined` if it fails or is aborted. */
  run(): Promise<unknown> {
    return this.#action.run().catch(() => undefined);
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

  /** @internal */
  formResetCallback(): void {
    // A form is often reset by its action, or in answer to success, which should still show.
    const endsByItself = this.state === 'success' && Number.isFinite(this.successDuration);
    if (this.state !== 'loading' && !endsByItself) this.reset();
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
    if (!submits && this.#action.hasWork) void this.run();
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
      if (!this.#action.hasWork) return this.#submission.start(form, this.timeout);
      event.preventDefault();
      void this.run();
    });
  }

  /** @internal */
  protected override willUpdate(_changed: PropertyValues): void {
    // Not in mid-update, where a listener's changes to this element would be lost.
    if (this.state !== this.#reported) queueMicrotask(() => this.#report(this.state));
    this.#reflect();
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { state, words } = this;
    const { face, offersAbort } = this.#faces;
    // Work that is run elsewhere must not show the progress of our last run.
    const isOutside = state === 'loading' && this.controller.state !== 'loading';
    const progress = isOutside ? undefined : this.controller.progress;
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

  get #isBusy(): boolean {
    return this.state === 'loading' || this.state === 'success' || this.#submission.active;
  }

  #actionChanged(state: ActionState): void {
    const { controller } = this;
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

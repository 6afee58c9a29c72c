import { nothing, unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import type { ActionState, AsyncAction } from '../../actions/async-action.js';
import { emitOutcome, type ActionEvents } from '../../controllers/async-state/action-events.js';
import { ActionController } from '../../controllers/async-state/action.js';
import { closest } from '../../dom/element-methods.js';
import { writeAttribute, type Attributes } from '../../dom/attributes.js';
import { DOUBLE_PRESS_MS } from '../../dom/double-press.js';
import { byDefault, insteadOfDefault, swallow } from '../../dom/events.js';
import { closeDialog, defaultButton, readForm } from '../../dom/forms.js';
import { clock } from '../../timing/clock.js';
import type { States } from '../base/attune-element.js';
import type { ButtonEvents } from '../base/button/properties.js';
import { takeEarlyProperty } from '../base/settings.js';
import sheets from './async-button.css?sheets';
import { BusyState } from './busy-state.js';
import { ButtonActionController } from './button-action.js';
import { ExternalRequestController } from './external-request.js';
import { FaceController, type Face } from './face.js';
import { renderCompanions, renderFaces, reservesRoom } from './faces.js';
import { NativeSubmissionController } from './native-submission.js';
import { AsyncButtonProperties } from './properties.js';
import { ShrinkController } from './shrink.js';

export interface AsyncButtonEvents extends ButtonEvents, ActionEvents {
  'action-abort': CustomEvent<null>;
}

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
 * @csspart glyph-success - The tick.
 * @csspart shown - The face that shows.
 * @csspart leaving - The face before it, which stays until the skin's motion of it ends.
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
 * @cssprop --attune-button-morph-duration - How long it takes to shrink, and to grow back.
 * @cssprop --attune-button-morph-easing - The timing function of that.
 */
export class AsyncButton extends AsyncButtonProperties<AsyncButtonEvents> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  // Each of these is made at its first need.
  #action?: ButtonActionController;
  #faces?: FaceController;
  #shrink?: ShrinkController;
  #nativeSubmission?: NativeSubmissionController;
  #externalRequest?: ExternalRequestController;
  #formSubmission?: ActionController;
  readonly #busy = new BusyState(() => [
    this.#action?.current,
    this.#formSubmission?.action,
    this.loading ? { state: 'loading', abort: () => this.emit('action-abort') } : undefined,
    this.#nativeSubmission,
    this.#externalRequest,
  ]);
  #reported: ActionState = 'ready';
  #pressedAt = -Infinity;

  constructor() {
    super('async-button');
    takeEarlyProperty(this, 'controller');
  }

  /** The state machine. Set one that other buttons, or other code, share. */
  get controller(): AsyncAction<unknown> {
    return this.#needAction().current;
  }

  // Not a property of Lit's, whose first update would read it and so make a machine for each button.
  set controller(action: AsyncAction<never> | undefined) {
    this.#needAction().share(action as AsyncAction<unknown> | undefined);
  }

  /** Where the action is. The `state` attribute and `:state()` reflect it. */
  get state(): ActionState {
    return this.#busy.state;
  }

  /** Starts the action, or joins the run under way. Gives `undefined` if it fails or is aborted. */
  run(): Promise<unknown> {
    return this.#needAction()
      .run()
      .catch(() => undefined);
  }

  /** Aborts the action. Its late result is dropped. */
  abort(): void {
    this.#busy.abort();
  }

  /** Returns to `ready` at once, aborting the action if it runs. */
  reset(): void {
    this.#busy.reset();
    this.#faces?.skip();
    this.requestUpdate();
  }

  /** @internal Shows the state of a submission that an `<async-form>` sends. */
  showSubmission(action: AsyncAction): void {
    this.#formSubmission ??= new ActionController(this, action, () => this.#report(this.state));
    this.#formSubmission.action = action;
    this.#report(this.state);
  }

  /** @internal */
  protected override get asksFirst(): boolean {
    return super.asksFirst && !this.#busy.isBusy;
  }

  /** @internal */
  protected override formReset(): void {
    // A form is often reset by its action, or in answer to success, which should still show.
    const endsByItself = this.state === 'success' && Number.isFinite(this.successDuration);
    if (this.state !== 'loading' && !endsByItself) this.reset();
  }

  /** @internal */
  protected admits(click: MouseEvent): boolean {
    const now = clock.now();
    // The second half of a double click neither cancels the first, nor repeats it.
    if (click.detail > 1 && now - this.#pressedAt < DOUBLE_PRESS_MS) return false;
    // Enter in a field is no change of mind either.
    const aborts = this.#faces?.offersAbort && !this.isImplicit(click);
    const admitted = !this.#busy.isBusy;
    if (aborts || admitted) this.#pressedAt = now;
    if (aborts) this.abort();
    return admitted;
  }

  /** @internal */
  protected override activate(): void {
    super.activate();
    if (!this.submitter?.form && this.#needAction().hasWork) void this.run();
  }

  /** @internal */
  protected override formSubmitting(event: SubmitEvent): void {
    super.formSubmitting(event);
    const form = this.form!;
    const { submitter } = this;
    const isOurs = !!submitter && (event.submitter ?? defaultButton(form)) === submitter;
    const isWorking = this.#actionState === 'loading';
    // While the page is being posted, no other button may post it again.
    if (this.#nativeSubmission?.isStarting || (isOurs && isWorking)) return swallow(event);
    this.#externalRequest?.noteSubmit(isOurs);
    if (!isOurs) return;
    const post = () => this.#needNativeSubmission().start(form, submitter, this.timeout);
    const run = async () => {
      await this.run();
      if (this.#actionState === 'success') closeDialog(form, submitter);
    };
    if (this.#needAction().hasWork) insteadOfDefault(event, run);
    else byDefault(event, post);
  }

  /** @internal */
  protected override get isChildDisabled(): boolean {
    return super.isChildDisabled && !this.#externalRequest?.holdsSubmitter;
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    this.#needExternalRequest();
  }

  /** @internal */
  protected override get cssStates(): States {
    const { state } = this;
    const face = this.#face;
    return Object.assign(super.cssStates, {
      ready: state === 'ready',
      loading: state === 'loading',
      success: state === 'success',
      error: state === 'error',
      aborted: state === 'aborted',
      'showing-loading': face === 'loading' || face === 'abort',
      'showing-success': face === 'success',
      'showing-error': face === 'error',
      'showing-aborted': face === 'aborted',
      busy: this.#dropsPresses,
      morphed: this.#shrink?.shrunk,
    });
  }

  /** @internal */
  protected override get controlAttributes(): Attributes {
    const attributes = super.controlAttributes;
    if (this.#dropsPresses) attributes['aria-disabled'] = 'true';
    if (this.#faces?.offersAbort) attributes['aria-label'] = this.#cancelWord;
    return attributes;
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.type === 'submit' || this.submitter) this.#needExternalRequest();
    this.#externalRequest?.sync();
    const { state } = this;
    // Not in mid-update, where a listener's changes to this element would be lost.
    if (state !== this.#reported) queueMicrotask(() => this.#report(this.state));
    if (state !== 'ready') this.firstUse.begin();
    writeAttribute(this, 'state', state);
    this.#syncFace();
    const shrinks = this.morph && this.#face !== 'ready';
    if (shrinks) this.#shrink ??= new ShrinkController(this);
    this.#shrink?.set(shrinks, this.control.box);
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { state, localizer, filled } = this;
    const { progress } = this.#busy;
    this.announce('state', {
      text: this.#isToldByOther ? '' : this.#stateWord,
      kind: state === 'loading' ? 'progress' : 'outcome',
    });
    const faces = {
      filled,
      progress,
      skin: this.skins.current,
      face: this.#face,
      leaving: this.#faces?.leaving,
      loadingLabel: this.loadingLabel,
      cancel: this.#cancelWord,
      compact: this.morph || this.isIconOnly,
    };
    return this.renderButton({
      fallbackLabel: filled.has('') ? '' : localizer.get('go'),
      stacked: this.morph || reservesRoom(faces),
      inside: renderFaces(faces),
      after: this.firstUse.hasBegun
        ? renderCompanions(state, this.#stateWord, progress, this.#shrink?.size)
        : nothing,
    });
  }

  /** A form tells of its own sending, and a confirm of its failure. */
  get #isToldByOther(): boolean {
    if (this.matches('[part=confirm][state=error]')) return true;
    return !this.action && !!this.submitter && !!closest(this.form, 'async-form');
  }

  get #actionState(): ActionState {
    return this.#action?.current.state ?? 'ready';
  }

  get #face(): Face {
    return this.#faces?.face ?? 'ready';
  }

  get #stateWord(): string {
    const { state } = this;
    if (state === 'ready') return '';
    return (state === 'loading' && this.loadingLabel) || this.localizer.get(state);
  }

  get #cancelWord(): string | undefined {
    return this.abortable ? this.localizer.get('cancel') : undefined;
  }

  get #dropsPresses(): boolean {
    return this.#busy.isBusy && !this.#faces?.offersAbort;
  }

  #needAction(): ButtonActionController {
    this.#action ??= new ButtonActionController(
      this,
      () => readForm(this.form, this.submitter),
      (state) => this.#actionChanged(state),
    );
    return this.#action;
  }

  #needNativeSubmission(): NativeSubmissionController {
    this.#nativeSubmission ??= new NativeSubmissionController(this, () => {
      this.#faces?.skip();
      this.#report(this.state);
    });
    return this.#nativeSubmission;
  }

  #needExternalRequest(): void {
    this.#externalRequest ??= new ExternalRequestController(this, {
      submitter: () => this.submitter,
      isSubmitterDisabled: () => !!this.submitter?.disabled && !this.disabled,
      isIdle: () => this.state !== 'loading',
      onChange: () => this.requestUpdate(),
    });
  }

  #syncFace(): void {
    const mayAbort = () => this.abortable && this.#busy.mayAbort;
    if (this.state !== 'ready') this.#faces ??= new FaceController(this, mayAbort);
    this.#faces?.sync();
  }

  #actionChanged(state: ActionState): void {
    const { controller } = this;
    this.#report(this.loading ? 'loading' : state);
    emitOutcome(this, controller, state);
    if (state === 'aborted') this.emit('action-abort');
  }

  #report(state: ActionState): void {
    const previous = this.#reported;
    if (state === previous) return;
    this.#reported = state;
    this.#syncFace();
    writeAttribute(this, 'state', this.state);
    this.reflectStates();
    this.requestUpdate();
    this.emit('state-change', { state, previous });
  }
}

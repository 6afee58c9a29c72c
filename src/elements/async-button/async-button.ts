import { nothing, unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import type { ActionState, AsyncAction } from '../../actions/async-action.js';
import { tellOutcome, type ActionEvents } from '../../controllers/action/action-events.js';
import { ActionController } from '../../controllers/action/action.js';
import { ButtonActionController } from '../../controllers/action/button-action.js';
import { FaceController, type Face } from '../../controllers/action/face.js';
import { MorphController } from '../../controllers/action/morph.js';
import { NativeSubmissionController } from '../../controllers/action/native-submission.js';
import { PageRequestController } from '../../controllers/action/page-request.js';
import { writeAttribute, type Attributes } from '../../controllers/dom/attributes.js';
import { byDefault, insteadOfDefault, swallow } from '../../controllers/dom/events.js';
import { closeDialog, defaultButton, readForm } from '../../controllers/form/submission.js';
import { clock } from '../../timing/clock.js';
import type { States } from '../shared/attune-element.js';
import type { ButtonEvents } from '../shared/button/properties.js';
import { takeEarlyProperty } from '../shared/settings.js';
import sheets from './async-button.css?sheets';
import { renderCompanions, renderFaces, reservesRoom } from './faces.js';
import { AsyncButtonProperties } from './properties.js';

export interface AsyncButtonEvents extends ButtonEvents, ActionEvents {
  'action-abort': CustomEvent<null>;
}

const DOUBLE_CLICK_MS = 500;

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
  #morph?: MorphController;
  #submission?: NativeSubmissionController;
  #pageRequest?: PageRequestController;
  #mirrored?: ActionController;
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
    return this.#pageRequest?.active ? 'loading' : this.#ownState;
  }

  /** Starts the action, or joins the run under way. Gives `undefined` if it fails or is aborted. */
  run(): Promise<unknown> {
    return this.#needAction()
      .run()
      .catch(() => undefined);
  }

  /** Aborts the action. Its late result is dropped. */
  abort(): void {
    if (this.#actionState === 'loading') this.controller.abort();
    else if (this.#mirrored?.action.state === 'loading') this.#mirrored.action.abort();
    else if (this.loading) this.emit('action-abort');
  }

  /** Returns to `ready` at once, aborting the action if it runs. */
  reset(): void {
    this.#submission?.end();
    this.#pageRequest?.release();
    this.#action?.current.reset();
    this.#mirrored?.action.reset();
    this.#faces?.skip();
    this.requestUpdate();
  }

  /** @internal Shows the state of a submission that an `<async-form>` sends. */
  mirror(action: AsyncAction): void {
    this.#mirrored ??= new ActionController(this, action, () => this.#report(this.state));
    this.#mirrored.action = action;
    this.#report(this.state);
  }

  /** @internal */
  protected override get asksFirst(): boolean {
    return super.asksFirst && !this.#isBusy;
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
    if (click.detail > 1 && now - this.#pressedAt < DOUBLE_CLICK_MS) return false;
    // Enter in a field is no change of mind either.
    const aborts = this.#faces?.offersAbort && !this.isImplicit(click);
    const admitted = !this.#isBusy;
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
    if (this.#submission?.active || (isOurs && isWorking)) return swallow(event);
    this.#pageRequest?.noteSubmit(isOurs);
    if (!isOurs) return;
    const post = () => this.#needSubmission().start(form, submitter, this.timeout);
    const run = async () => {
      await this.run();
      if (this.#actionState === 'success') closeDialog(form, submitter);
    };
    if (this.#needAction().hasWork) insteadOfDefault(event, run);
    else byDefault(event, post);
  }

  /** @internal */
  protected override get isChildDisabled(): boolean {
    return super.isChildDisabled && !this.#pageRequest?.holdsSubmitter;
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    this.#needPageRequest();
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
      morphed: this.#morph?.shrunk,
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
    if (this.type === 'submit' || this.submitter) this.#needPageRequest();
    this.#pageRequest?.follow();
    const { state } = this;
    // Not in mid-update, where a listener's changes to this element would be lost.
    if (state !== this.#reported) queueMicrotask(() => this.#report(this.state));
    if (state !== 'ready') this.firstUse.begin();
    writeAttribute(this, 'state', state);
    this.#followFace();
    const shrinks = this.morph && this.#face !== 'ready';
    if (shrinks) this.#morph ??= new MorphController(this);
    this.#morph?.set(shrinks, this.control.box);
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { state, words, filled } = this;
    // Work that is run elsewhere must not show the progress of our last run.
    const isOutside = state === 'loading' && this.#actionState !== 'loading';
    const progress = (isOutside ? this.#mirrored?.action : this.#action?.current)?.progress;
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
      fallbackLabel: filled.has('') ? '' : words.get('go'),
      stacked: this.morph || reservesRoom(faces),
      inside: renderFaces(faces),
      after: this.firstUse.hasBegun
        ? renderCompanions(state, this.#stateWord, progress, this.#morph?.size)
        : nothing,
    });
  }

  /** Its state, but for any request that the page makes on its behalf. */
  get #ownState(): ActionState {
    if (this.loading || this.#submission?.sent) return 'loading';
    return this.#actionState === 'ready'
      ? (this.#mirrored?.action.state ?? 'ready')
      : this.#actionState;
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
    return (state === 'loading' && this.loadingLabel) || this.words.get(state);
  }

  get #cancelWord(): string | undefined {
    return this.abortable ? this.words.get('cancel') : undefined;
  }

  get #isBusy(): boolean {
    return this.state === 'loading' || this.state === 'success' || !!this.#submission?.active;
  }

  get #dropsPresses(): boolean {
    return this.#isBusy && !this.#faces?.offersAbort;
  }

  #needAction(): ButtonActionController {
    this.#action ??= new ButtonActionController(
      this,
      () => readForm(this.form, this.submitter),
      (state) => this.#actionChanged(state),
    );
    return this.#action;
  }

  #needSubmission(): NativeSubmissionController {
    this.#submission ??= new NativeSubmissionController(this, () => {
      this.#faces?.skip();
      this.#report(this.state);
    });
    return this.#submission;
  }

  #needPageRequest(): void {
    this.#pageRequest ??= new PageRequestController(this, {
      submitter: () => this.submitter,
      isSubmitterDisabled: () => !!this.submitter?.disabled && !this.disabled,
      isIdle: () => this.#ownState !== 'loading',
      onChange: () => this.requestUpdate(),
    });
  }

  #followFace(): void {
    const mayAbort = () =>
      this.abortable && !this.#submission?.active && !this.#pageRequest?.active;
    if (this.state !== 'ready') this.#faces ??= new FaceController(this, mayAbort);
    this.#faces?.follow();
  }

  #actionChanged(state: ActionState): void {
    const { controller } = this;
    this.#report(this.loading ? 'loading' : state);
    tellOutcome(this, controller, state);
    if (state === 'aborted') this.emit('action-abort');
  }

  #report(state: ActionState): void {
    const previous = this.#reported;
    if (state === previous) return;
    this.#reported = state;
    this.#followFace();
    writeAttribute(this, 'state', this.state);
    this.reflectStates();
    this.requestUpdate();
    this.emit('state-change', { state, previous });
  }
}

import { nothing, type PropertyValues } from 'lit';
import type { ActionState } from '../../../actions/async-action.js';
import { isSame } from '../../../actions/ordered-saving.js';
import type { ActionEvents } from '../../../controllers/async-state/action-events.js';
import { SavingController, type SaveAction } from '../../../controllers/async-state/saving.js';
import { setErrorSilently } from '../../../controllers/native-control/child-changes.js';
import { byDefault } from '../../../dom/events.js';
import { holdsFocus } from '../../../dom/focus.js';
import { isControlledByReact } from '../../../interop/react.js';
import type { States } from '../attune-element.js';
import { renderSpinner } from '../icons.js';
import { duration, isSet, setting } from '../settings.js';
import { renderRetry } from './buttons.js';
import { Field, type Problem } from './field.js';

export type { ActionEvents };

/**
 * A field whose value is picked, not typed. Given an `action`, it saves each change at once.
 *
 * @event {Event} input - The user changed the value, or a failed save put it back.
 * @event {Event} change - Likewise, once the change is complete.
 * @event {CustomEvent<{ state: string, previous: string }>} state-change - `state` changed.
 * @event {CustomEvent<{ result: unknown }>} action-success - The newest value has been saved.
 * @event {CustomEvent<{ error: unknown }>} action-error - The newest value could not be saved. Unless its default is prevented, the error goes to `reportError`.
 * @csspart container - Everything: the label, the control and the text below.
 * @csspart label - The label.
 * @csspart spinner - Shows a slow save. It is also `indeterminate`.
 * @csspart indeterminate - A spinner with no known progress.
 * @csspart track - The ring behind the spinner.
 * @csspart indicator - The moving stroke of the spinner.
 * @csspart retry - The button that tries again after a failure.
 * @cssstate loading - It is saving.
 * @cssstate showing-loading - The spinner shows.
 * @cssstate success - It has just saved.
 * @cssstate error - It has just failed to save.
 */
export abstract class SavingField<Value, Events> extends Field<Events> {
  /** Saves each change: `({ value, signal }) => promise`. If that fails, the last saved value returns. */
  @setting({ attribute: false }) action: SaveAction<Value> | undefined = undefined;

  /** The longest that a save may take, in ms, and in a select a search or `createItem`. Unless it is set, 30 s. Set to 0, there is no limit. */
  @setting({ parse: duration, tracked: true }) timeout = 0;

  /** How long a save runs before a spinner shows, in ms. */
  @setting({ attribute: 'spinner-delay', parse: duration }) spinnerDelay = 200;

  /** The least time for which the spinner then stays, in ms. */
  @setting({ attribute: 'spinner-min', parse: duration }) spinnerMin = 500;

  #saving?: SavingController<Value>;
  /** The value as it was last seen, which tells a change from an echo of one. */
  #known?: Value;
  /** A native control changes at the start of a click, and tells so only at its end. */
  #click?: Event;

  /** Where saving is: `ready`, `loading`, `success` or `error`. */
  get state(): ActionState {
    return this.#saving?.state ?? 'ready';
  }

  /** @internal A form value of several entries has the name in each. */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'name' && this.hasUpdated) this.syncForm();
  }

  /** @internal What `action` gets. */
  protected abstract get currentValue(): Value;

  /** @internal Shows a value, and fires no event. */
  protected abstract showValue(value: Value): void;

  /** @internal Shows the value that the markup gives, after a reset. */
  protected abstract showDefault(): void;

  /** @internal Which constraint the value fails, if any. */
  protected abstract findProblem(): Problem | undefined;

  /** @internal */
  protected get givenTimeout(): number | undefined {
    return isSet(this, 'timeout') ? this.timeout : undefined;
  }

  /** @internal Where the page expects `input` and `change`. */
  protected get eventSource(): Element {
    return this.pageControl ?? this;
  }

  /** @internal */
  protected get errorDelay(): number {
    return 0;
  }

  /** @internal */
  protected override get shownError(): string {
    return (
      this.error || (this.#saving?.hasFailed ? this.localizer.get('notSaved') : super.shownError)
    );
  }

  /** @internal */
  protected override get cssStates(): States {
    const { state } = this;
    return Object.assign(super.cssStates, {
      loading: state === 'loading',
      success: state === 'success',
      error: state === 'error',
      'showing-loading': this.#saving?.spinner.isShown,
    });
  }

  /** @internal Call it when code may have changed the value. */
  protected valueSet(): void {
    this.#noteValue();
    this.syncForm();
    this.requestUpdate();
  }

  /** @internal Call it at each `input` and `change`, before the page's listeners. */
  protected valueEdited(): void {
    const before = this.#known as Value;
    const value = this.currentValue;
    if (isSame(value, before)) return;
    this.#known = value;
    this.dropServerError();
    this.syncForm();
    this.requestUpdate();
    if (!this.action) return;
    this.#saving ??= new SavingController<Value>(this, {
      timeout: () => this.givenTimeout,
      revert: (saved) => this.#revert(saved),
      redo: (value) => this.#redo(value),
    });
    this.#saving.machine.change(value, before);
  }

  /** @internal Saves what was edited: after `event`, whose listeners may set another value. */
  protected save(event?: Event): void {
    const start = () => this.#saving?.machine.start();
    if (event && this.#saving) byDefault(event, start);
    else start();
  }

  /** @internal Shows the last saved value again, and has the page's bindings follow. */
  protected putBack(saved: Value): void {
    this.showValue(saved);
    this.syncForm();
    this.fireChange();
  }

  /** @internal */
  protected fireChange(): void {
    for (const type of ['input', 'change']) {
      this.eventSource.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
    }
  }

  /** @internal */
  protected renderSaving(): unknown {
    return this.#saving?.spinner.isShown ? renderSpinner(this.skins.current) : nothing;
  }

  /** @internal Offers to make a change again whose save has failed. */
  protected renderRetry(): unknown {
    if (!this.#saving?.mayRetry || this.error || this.isDisabled) return nothing;
    return renderRetry(this.localizer, () => {
      // The button is about to go.
      this.focus();
      this.#saving!.retry();
    });
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const text = this.state === 'success' ? this.localizer.get('saved') : '';
    this.announce('saving', { text, subject: text && this.labelText });
  }

  /** @internal */
  protected override syncForm(): void {
    const { customError, pageControl } = this;
    this.giveValueToForm();
    if (pageControl) setErrorSilently(pageControl, '');
    const problem = this.findProblem();
    const flags = { ...problem?.flags, ...(customError && { customError: true }) };
    this.formControl.setValidity(
      customError || problem?.message || '',
      flags,
      this.control.element,
    );
  }

  /** @internal */
  protected override formReset(): void {
    if (!isControlledByReact(this)) this.showDefault();
    super.formReset();
    this.valueSet();
  }

  /** @internal */
  protected override firstClicked(): void {
    super.firstClicked();
    this.addEventListener('click', (click) => (this.#click = click), true);
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    // A select passes its leaving on to the page as a `focusout` of its own making.
    this.addEventListener('focusout', ({ isTrusted }) => {
      if (isTrusted) queueMicrotask(() => holdsFocus(this) || this.left());
    });
  }

  /** @internal The focus has gone elsewhere. */
  protected left(): void {
    if (this.isConnected && this.formControl.message) void this.needValidation().judge();
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#noteValue();
  }

  #noteValue(): void {
    const value = this.currentValue;
    if (this.#click?.eventPhase || isSame(value, this.#known)) return;
    this.#known = value;
    if (!this.#saving) return;
    this.#saving.machine.adopt(value);
    this.#saving.hasFailed = false;
  }

  #redo(value: Value): void {
    const before = this.#known as Value;
    if (this.isDisabled || !this.action) return;
    this.#showAsEdit(value);
    this.#saving!.machine.change(this.currentValue, before);
    this.save();
  }

  #revert(saved: Value): void {
    const isUntouched = isSame(this.currentValue, this.#known);
    if (isUntouched && !isSame(saved, this.#known)) this.#showAsEdit(saved);
  }

  #showAsEdit(value: Value): void {
    this.#known = value;
    this.putBack(value);
    this.valueSet();
  }
}

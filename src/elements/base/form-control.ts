import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { FormController, type Validation } from '../../controllers/form-association/form.js';
import { FirstUseController } from '../../controllers/host/first-use.js';
import type { Control, NativeControl } from '../../controllers/native-control/control.js';
import { FORWARDED_ATTRIBUTES } from '../../controllers/native-control/forwarded.js';
import { NAMING_ATTRIBUTES } from '../../controllers/native-control/naming.js';
import { reporting } from '../../controllers/native-control/validity-report.js';
import { writeAttribute } from '../../dom/attributes.js';
import { filledSlots, NO_SLOTS, watchChildren } from '../../dom/children.js';
import { holdsFocus } from '../../dom/focus.js';
import { AttuneElement, type States } from './attune-element.js';
import { setting } from './settings.js';

/**
 * An element around a native control. Bare, it renders that control and takes its place in a form.
 * Wrapped around a child of the page's, it leaves that place to the child.
 *
 * @cssstate wrapped - Its native control is a child that the page wrote.
 * @cssstate disabled - It is disabled, for whatever reason.
 */
export abstract class FormControl<Events = object> extends AttuneElement<Events> {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...FORWARDED_ATTRIBUTES, ...NAMING_ATTRIBUTES];
  }

  /** The name under which the form submits it. */
  @setting({ reflectNow: true }) name = '';

  /** Turns it off, and leaves it out of the form's data. */
  @setting({ type: Boolean, reflectNow: true }) disabled = false;

  /** @internal */
  protected abstract readonly control: Control;
  /** @internal */
  protected readonly formControl = new FormController(this, this.internals, {
    child: () => this.pageControl,
    onSubmit: (event) => this.formSubmitting(event),
    onChildReset: () => this.formReset(),
  });
  /** @internal */
  protected readonly firstUse = new FirstUseController(
    this,
    () => this.firstUsed(),
    () => this.firstClicked(),
  );
  /** @internal */
  protected customError = '';
  /** @internal The slots that have content, as of this update. */
  protected filled = NO_SLOTS;
  #disabledByFieldset = false;

  /** The form that it belongs to. Setting an ID writes the `form` attribute. */
  get form(): HTMLFormElement | null {
    return this.formControl.form;
  }

  // React assigns to any property that exists, and would throw without a setter.
  set form(id: string | null | undefined) {
    writeAttribute(this, 'form', id ?? null);
  }

  /** The `<label>` elements that name it. */
  get labels(): NodeList | undefined {
    return this.pageControl?.labels ?? this.internals.labels;
  }

  /** Which constraints it fails, as on a native control. */
  get validity(): ValidityState {
    return this.#validation.validity;
  }

  /** Why it is invalid. */
  get validationMessage(): string {
    return this.#validation.validationMessage;
  }

  /** Whether its form checks it. */
  get willValidate(): boolean {
    return this.#validation.willValidate;
  }

  /** Whether it is valid. Fires `invalid` if not. */
  checkValidity(): boolean {
    return this.#validation.checkValidity();
  }

  /** Like `checkValidity`, and shows the problem to the user. */
  reportValidity(): boolean {
    return reporting(() => this.#validation.reportValidity());
  }

  /** Makes it invalid with this message, until called with an empty one. */
  setCustomValidity(message: string): void {
    this.customError = message;
    this.syncForm();
    this.requestUpdate();
  }

  // Focus traps look for this, and cannot see a bare control. With no attribute, Tab is unaffected.
  /** @ignore */
  override get tabIndex(): number {
    return this.hasAttribute('tabindex') || !this.hidesTabStop ? super.tabIndex : 0;
  }

  override set tabIndex(index: number) {
    super.tabIndex = index;
  }

  /** Focuses the native control. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    if (!this.control.box || !this.control.element) return;
    // A window that is in the background sends no focus events.
    this.firstUse.begin();
    this.control.element.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watchChildren(this, () => this.childrenChanged());
    this.control.sync();
  }

  /** @internal Lit asks for no render for an attribute that has no property. */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (value !== old) this.requestUpdate();
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#disabledByFieldset = disabled;
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    if (this.form === this.formControl.hostForm) this.formReset();
  }

  /** @internal The control of the page's that the form knows in the host's place, if any. */
  protected get pageControl(): NativeControl | null {
    return this.control.child;
  }

  /** @internal */
  protected get isDisabled(): boolean {
    return this.disabled || this.#disabledByFieldset || this.isChildDisabled;
  }

  /** @internal */
  protected get isChildDisabled(): boolean {
    return this.control.childAttribute('disabled') !== null;
  }

  /** @internal Whether Tab stops at something in its shadow root. */
  protected get hidesTabStop(): boolean {
    return !this.control.child && !this.isDisabled;
  }

  /** @internal */
  protected override get cssStates(): States {
    return { disabled: this.isDisabled, wrapped: this.pageControl, skinned: this.isSkinned };
  }

  /** @internal With no skin, the page's control keeps the page's styles. */
  protected get isSkinned(): boolean {
    return this.skins.current.styles.length > 0;
  }

  /** @internal The user has come to it. */
  protected firstUsed(): void {
    this.renderAgain();
  }

  /** @internal Listeners that this adds still hear that click. */
  protected firstClicked(): void {}

  /** @internal Hears each submission of its form, before the form's own listeners. */
  protected formSubmitting(_event: SubmitEvent): void {}

  /** @internal Its form has been reset. */
  protected formReset(): void {}

  /** @internal Gives the form the current value and validity. */
  protected syncForm(): void {
    this.formControl.setValidity(this.customError, { customError: true }, this.control.element);
  }

  /** @internal */
  protected childrenChanged(): void {
    this.requestUpdate();
  }

  /** @internal The page's description, where the control inside can refer to it. */
  protected renderDescription(): TemplateResult | typeof nothing {
    const { description } = this.control.naming;
    return description ? html`<span id="description" hidden>${description}</span>` : nothing;
  }

  /** @internal */
  protected override willUpdate(_changed: PropertyValues): void {
    this.control.sync();
    this.filled = filledSlots(this);
    // The user may have come to the child before the script did.
    if (this.control.child && holdsFocus(this)) this.firstUse.begin();
  }

  /** @internal */
  protected override firstUpdated(_changed: PropertyValues): void {
    // The browser may have looked for it before there was anything inside to focus.
    const wantsFocus = this.autofocus || this.pageControl?.autofocus;
    if (wantsFocus && document.activeElement === document.body) this.control.element?.focus();
  }

  get #validation(): Validation {
    this.renderNow();
    return this.formControl.validation;
  }
}

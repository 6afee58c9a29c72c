import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import type { ControlController } from '../../controllers/control/control.js';
import { FORWARDED_ATTRIBUTES } from '../../controllers/control/forwarded.js';
import { NAMING_ATTRIBUTES } from '../../controllers/control/naming.js';
import { writeAttribute } from '../../controllers/dom/attributes.js';
import { filledSlots, watchChildren } from '../../controllers/dom/children.js';
import { FirstUseController } from '../../controllers/first-use.js';
import { FormController, type Validation } from '../../controllers/form/form.js';
import { AttuneElement } from './attune-element.js';
import { setting } from './settings.js';

/**
 * An element that stands for a native control, and takes that one's place in a form.
 *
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
  @setting({ mirror: true }) name = '';

  /** Turns it off, and leaves it out of the form's data. */
  @setting({ type: Boolean, mirror: true }) disabled = false;

  /** @internal */
  protected abstract readonly control: ControlController;
  /** @internal */
  protected readonly formControl = new FormController(this, this.internals, {
    onSubmit: (event) => this.formSubmitting(event),
    onInvalid: (event) => this.foundInvalid(event),
  });
  /** @internal */
  protected readonly use = new FirstUseController(this, () => this.firstUsed());
  /** @internal */
  protected customError = '';
  /** @internal The slots that have content, as of this update. */
  protected filled!: ReadonlySet<string>;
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
    return this.internals.labels;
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
    return this.#validation.reportValidity();
  }

  /** Makes it invalid with this message, until called with an empty one. */
  setCustomValidity(message: string): void {
    this.customError = message;
    this.syncForm();
    this.requestUpdate();
  }

  /** Focuses the native control. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    if (!this.control.element) return;
    // A window that is in the background sends no focus events.
    this.use.begin();
    this.control.element.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watchChildren(this, () => this.childrenChanged());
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
  protected get isDisabled(): boolean {
    return this.disabled || this.#disabledByFieldset;
  }

  /** @internal The user has come to it. A live region has to be there before its news. */
  protected firstUsed(): void {
    this.renderAgain();
  }

  /** @internal Hears each submission of its form, before the form's own listeners. */
  protected formSubmitting(_event: SubmitEvent): void {}

  /** @internal Hears that a check found it invalid. */
  protected foundInvalid(_event: Event): void {}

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
    this.filled = filledSlots(this);
  }

  /** @internal */
  protected override firstUpdated(_changed: PropertyValues): void {
    // The browser may have looked for it before there was anything inside to focus.
    if (this.autofocus && document.activeElement === document.body) this.control.element?.focus();
  }

  get #validation(): Validation {
    this.renderNow();
    return this.formControl.validation;
  }
}

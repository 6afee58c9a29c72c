import { LitElement, nothing, html, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { writeAttribute } from '../../controllers/attributes.js';
import { filledSlots, watchContent } from '../../controllers/children.js';
import { FormController, type Validation } from '../../controllers/form/form.js';
import { LabellingController } from '../../controllers/form/labelling.js';
import { MessagesController } from '../../controllers/messages.js';
import { SkinController } from '../../controllers/skin.js';
import type { SkinTag } from '../../skins/definition.js';
import { mirrored } from './settings.js';

type Listen<Events> = <Type extends keyof Events>(
  type: Type,
  listener: (event: Events[Type]) => void,
  options?: boolean | AddEventListenerOptions,
) => void;

type DetailOf<Event> = Event extends CustomEvent<infer Detail> ? Detail : never;

/**
 * What all four elements share: a skin, built-in words and a place in a form.
 *
 * @cssprop --attune-accent - The one colour from which the whole palette is derived.
 * @cssprop --attune-on-accent - Text on the accent. Default: black or white, whichever is clearer.
 * @cssprop --attune-surface - The background of fields and panels.
 * @cssprop --attune-text - The colour of text.
 * @cssprop --attune-muted - The colour of secondary text and icons. Default: a fainter `--attune-text`.
 * @cssprop --attune-border - The colour of outlines.
 * @cssprop --attune-error - The colour of errors.
 * @cssprop --attune-success - The colour of success.
 * @cssprop --attune-focus - The colour of the focus ring.
 * @cssprop --attune-radius - The radius of corners.
 * @cssprop --attune-font - The font family.
 * @csspart glyph - Each built-in icon. It also has a part for its name, such as `glyph-error`.
 * @cssstate disabled - It is disabled, for whatever reason.
 */
export abstract class AttuneElement<Events = object> extends LitElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  /** @ignore */
  declare addEventListener: Listen<Events> & HTMLElement['addEventListener'];
  /** @ignore */
  declare removeEventListener: Listen<Events> & HTMLElement['removeEventListener'];

  /** The skin to wear. Without it, the nearest ancestor's `platform` or the device decides. */
  @property() @mirrored platform = '';

  /** The name under which the form submits it. */
  @property() @mirrored name = '';

  /** Turns it off, and leaves it out of the form's data. */
  @property({ type: Boolean }) @mirrored disabled = false;

  /** @internal */
  protected readonly skins: SkinController;
  /** @internal */
  protected readonly words = new MessagesController(this);
  /** @internal */
  protected readonly formControl = new FormController(this, (event) => this.formSubmitting(event));
  /** @internal */
  protected readonly labelling = new LabellingController(
    this,
    this.formControl.internals,
    () => this.control,
  );
  /** @internal */
  protected customError = '';
  /** @internal The slots that have content, as of this render. */
  protected filled!: Set<string>;
  /**
   * @internal Whether the user has come near it. A live region has to be there before its news,
   * but most elements on a page never have any.
   */
  protected engaged = false;
  #disabledByFieldset = false;
  #rendering = false;

  /** @internal */
  constructor(tag: SkinTag) {
    super();
    this.skins = new SkinController(this, tag);
  }

  /** The name of the skin that it wears. */
  get skin(): string {
    return this.skins.name;
  }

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
    return this.formControl.internals.labels;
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

  /** Focuses the native control inside. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    this.control?.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watchContent(this, () => this.contentChanged());
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.formControl.hostConnected();
    this.requestUpdate();
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#disabledByFieldset = disabled;
    this.requestUpdate();
  }

  /** @internal The native button or field. */
  protected get control(): HTMLElement | null {
    return this.shadowRoot?.getElementById('control') ?? null;
  }

  /** @internal */
  protected get isDisabled(): boolean {
    return this.disabled || this.#disabledByFieldset;
  }

  /** @internal Hears each submission of its form, before the form's own listeners. */
  protected formSubmitting(_event: SubmitEvent): void {}

  /** @internal Gives the form the current value and validity. */
  protected syncForm(): void {
    this.formControl.setValidity(this.customError, { customError: true }, this.control);
  }

  /** @internal */
  protected contentChanged(): void {
    this.requestUpdate();
  }

  /** @internal */
  protected engage(): void {
    if (!this.engaged) this.renderAgain();
    this.engaged = true;
  }

  /** @internal For news that the end of a render may bring, when Lit wants no request. */
  protected renderAgain(): void {
    if (this.#rendering) queueMicrotask(() => this.requestUpdate());
    else this.requestUpdate();
  }

  /** @internal Does a pending render at once. */
  protected renderNow(): void {
    if (this.isConnected && !this.#rendering) this.performUpdate();
  }

  /** @internal */
  protected override performUpdate(): void {
    this.#rendering = true;
    try {
      super.performUpdate();
    } finally {
      this.#rendering = false;
    }
  }

  /** @internal Returns false if a listener prevented the default. */
  protected emit<Type extends keyof Events & string>(
    type: Type,
    detail?: DetailOf<Events[Type]>,
    cancelable = false,
  ): boolean {
    return this.dispatchEvent(
      new CustomEvent(type, { detail, cancelable, bubbles: true, composed: true }),
    );
  }

  /** @internal The page's description, where the control inside can refer to it. */
  protected renderDescription(): TemplateResult | typeof nothing {
    const { description } = this.labelling;
    return description ? html`<span id="description" hidden>${description}</span>` : nothing;
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    this.filled = filledSlots(this);
    super.update(changed);
  }

  /** @internal */
  protected override firstUpdated(_changed: PropertyValues): void {
    // The browser may have looked for it before there was anything inside to focus.
    if (this.autofocus && document.activeElement === document.body) this.control?.focus();
  }

  get #validation(): Validation {
    this.renderNow();
    return this.formControl.validation;
  }
}

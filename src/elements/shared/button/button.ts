import type { PropertyValues, TemplateResult } from 'lit';
import { ControlController } from '../../../controllers/control/control.js';
import { writeAttribute, type Attributes } from '../../../controllers/dom/attributes.js';
import { byDefault, swallow } from '../../../controllers/dom/events.js';
import { FormValidityController } from '../../../controllers/form/form-validity.js';
import { SubmitterController } from '../../../controllers/form/submitter.js';
import { HintController } from '../../../controllers/press/hint.js';
import { LongPressController } from '../../../controllers/press/long-press.js';
import { Ripples } from '../../../controllers/press/ripple.js';
import type { SkinTag } from '../../../skins/definition.js';
import type { States } from '../attune-element.js';
import { ButtonProperties, type ButtonEvents } from './properties.js';
import { renderButton, type ButtonExtras } from './template.js';

/** What both buttons share: their part in forms, and the gate that each press passes. */
export abstract class Button<
  Events extends ButtonEvents = ButtonEvents,
> extends ButtonProperties<Events> {
  /** @internal */
  protected readonly control = new ControlController(this, {
    kind: 'button',
    internals: this.internals,
    attributes: (forwarded) => Object.assign(forwarded, this.controlAttributes),
  });
  // Each of these is made at its first need.
  #submitter?: SubmitterController;
  #formValidity?: FormValidityController;
  #longPress?: LongPressController;
  #hint?: HintController;
  #ripples?: Ripples;

  /** @internal */
  constructor(tag: SkinTag) {
    super(tag);
    // First and capturing, so that no other listener here or above sees a refused click bubble.
    this.addEventListener('click', this.#gate, true);
  }

  /** @ignore */
  override focus(options?: FocusOptions): void {
    if (!this.isDisabled || this.disabledReason) super.focus(options);
  }

  /** @internal Whether to let this press through now. */
  protected abstract admits(click: MouseEvent): boolean;

  /** @internal The native button through which it submits. */
  protected get submitter(): HTMLButtonElement | undefined {
    return this.#submitter?.button;
  }

  /** @internal What an accepted press does. */
  protected activate(): void {
    if (this.type === 'submit') this.#needSubmitter().submit();
    // A field named "reset" would hide the form's own method.
    else if (this.type === 'reset' && this.form) HTMLFormElement.prototype.reset.call(this.form);
  }

  /** @internal */
  protected override get states(): States {
    const hasIcon = this.filled?.has('icon');
    return {
      disabled: this.#isBlocked,
      'has-icon': hasIcon,
      'icon-only': hasIcon && !this.filled.has(''),
    };
  }

  /** @internal */
  protected get controlAttributes(): Attributes {
    const { name, description } = this.control.naming;
    const blocked = this.#isBlocked;
    const reason = this.#reason;
    return {
      tabindex: blocked && !reason && -1,
      'aria-label': name,
      'aria-describedby': (reason || description) && 'reason description',
      'aria-disabled': blocked && 'true',
    };
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    this.control.listen(['pointerdown'], (event) => this.#onPointerDown(event));
    this.control.listen(['pointerup'], (event) => this.#onPointerUp(event));
    this.control.listen(['keydown'], (event) => this.#onKeyDown(event));
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    writeAttribute(this, 'variant', this.variant);
    writeAttribute(this, 'size', this.size);
    if (this.type === 'submit') this.#needSubmitter();
    // The events of a disabled control may never reach the page, where its first use is heard.
    if (this.isDisabled) this.use.begin();
    if (this.needsValidForm) this.#needFormValidity();
    if (this.#hint && !this.#reason) this.#hint.hide();
  }

  /** @internal */
  protected renderButton(extras?: ButtonExtras): TemplateResult {
    return renderButton({
      filled: this.filled,
      ripples: this.#ripples?.overlay,
      reason: this.#reason,
      description: this.renderDescription(),
      ...extras,
    });
  }

  get #isBlocked(): boolean {
    return this.isDisabled || (this.needsValidForm && !!this.#needFormValidity().firstInvalid);
  }

  /** Why it is blocked, if it is. */
  get #reason(): string {
    if (!this.#isBlocked) return '';
    return this.disabledReason || (this.isDisabled ? '' : this.words.get('formIncomplete'));
  }

  #needSubmitter(): SubmitterController {
    this.#submitter ??= new SubmitterController(this);
    return this.#submitter;
  }

  #needFormValidity(): FormValidityController {
    this.#formValidity ??= new FormValidityController(this, () =>
      this.needsValidForm ? this.form : null,
    );
    return this.#formValidity;
  }

  #emit(type: keyof ButtonEvents, detail?: { reason: string }, cancelable?: boolean): boolean {
    return this.emit(type, detail as never, cancelable);
  }

  #gate(click: MouseEvent): void {
    if (this.#isBlocked) {
      swallow(click);
      if (!this.isDisabled) this.#explain();
    } else if (this.#longPress?.owns(click) || !this.admits(click)) swallow(click);
    // A click on the stand-in, which Enter in a field makes, submits by itself.
    else if (click.target !== this.submitter) byDefault(click, () => this.activate());
  }

  #explain(): void {
    this.#emit('disabled-press', { reason: this.#reason });
    this.requestUpdate();
    this.renderNow();
    const popover = this.shadowRoot?.getElementById('reason');
    if (!this.isDisabled) this.#formValidity?.firstInvalid?.reportValidity();
    if (!popover || (!this.isDisabled && !this.disabledReason)) return;
    this.#hint ??= new HintController(this);
    this.#hint.show(popover, this.control.element!);
  }

  #onPointerDown(event: PointerEvent): void {
    if (event.button) return;
    if (this.#isBlocked) {
      if (!this.#reason) event.preventDefault();
      return;
    }
    this.#longPress ??= new LongPressController(
      this,
      () => !this.#emit('long-press', undefined, true),
    );
    this.#longPress.start(event);
    if (!this.skins.current.ripple) return;
    this.#ripples ??= new Ripples(this);
    this.#ripples.start(event, this.control.element!);
  }

  /** Browsers send a disabled control no `click`, so its presses are read from pointers and keys. */
  #onPointerUp({ button }: PointerEvent): void {
    if (this.isDisabled && !button) this.#explain();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    if (event.repeat || this.isDisabled) event.preventDefault();
    if (!event.repeat && this.isDisabled) this.#explain();
  }
}

import type { PropertyValues, TemplateResult } from 'lit';
import { FormValidityController } from '../../../controllers/form-association/form-validity.js';
import { SubmitterController } from '../../../controllers/form-association/submitter.js';
import { ControlController } from '../../../controllers/native-control/control.js';
import {
  INVOKER_ATTRIBUTES,
  isInvoker,
  linkInvoker,
} from '../../../controllers/native-control/invoker.js';
import { noteSubmitAttempt } from '../../../controllers/native-control/validity-report.js';
import { ask } from '../../../controllers/press/confirmation.js';
import { HintController } from '../../../controllers/press/hint.js';
import { LongPressController } from '../../../controllers/press/long-press.js';
import { Ripples } from '../../../controllers/press/ripple.js';
import { writeAttribute, type Attributes } from '../../../dom/attributes.js';
import { byDefault, swallow } from '../../../dom/events.js';
import { hasFocus } from '../../../dom/focus.js';
import { stylePage } from '../../../dom/page-sheet.js';
import type { SkinTag } from '../../../skins/definition.js';
import type { States } from '../attune-element.js';
import pageSheets from './page-button.css?sheets';
import { ButtonProperties, type ButtonEvents } from './properties.js';
import { renderButton, type ButtonExtras } from './template.js';

const textOfButton = (button: HTMLButtonElement) =>
  button.localName === 'input' ? button.value : button.textContent.trim();

const isFocusVisible = (button: Element) => hasFocus(button) && button.matches(':focus-visible');

/** What both buttons share: their part in forms, and the gate that each press passes. */
export abstract class Button<
  Events extends ButtonEvents = ButtonEvents,
> extends ButtonProperties<Events> {
  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...INVOKER_ATTRIBUTES];
  }

  /** @internal */
  protected readonly control = new ControlController<HTMLButtonElement>(this, {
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
  #invokes = false;
  #question?: 'open' | 'confirmed';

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

  /** @internal A link has no part in a form. */
  protected override get pageControl(): HTMLButtonElement | null {
    const { child } = this.control;
    return child?.localName === 'a' ? null : child;
  }

  /** @internal Whether a press has to be confirmed now. */
  protected get asksFirst(): boolean {
    return !!this.confirm && this.#question !== 'confirmed';
  }

  /** @internal The native button through which it submits. */
  protected get submitter(): HTMLButtonElement | undefined {
    const { child } = this.control;
    if (child) return this.pageControl?.type === 'submit' ? child : undefined;
    return this.#submitter?.button;
  }

  /** @internal Whether the browser made this click, for Enter in a field. */
  protected isImplicit({ target, detail, isTrusted }: MouseEvent): boolean {
    const { submitter } = this;
    if (!submitter || target !== submitter) return false;
    return !this.control.child || (isTrusted && !detail && !hasFocus(submitter));
  }

  /** @internal What an accepted press does. A wrapped button submits and resets by itself. */
  protected activate(): void {
    if (this.control.child) return;
    if (this.type === 'submit') this.#needSubmitter().submit();
    // A field named "reset" would hide the form's own method.
    else if (this.type === 'reset' && this.form) HTMLFormElement.prototype.reset.call(this.form);
  }

  /** @internal A disabled host gets no clicks, so the gate cannot refuse its child's. */
  protected override formSubmitting(event: SubmitEvent): void {
    if (this.disabled && event.submitter === this.submitter) swallow(event);
  }

  /** @internal */
  protected override get cssStates(): States {
    return {
      wrapped: this.control.child,
      skinned: this.isSkinned,
      disabled: this.#isBlocked,
      'has-icon': this.#hasIcon,
      'icon-only': this.isIconOnly,
    };
  }

  /** @internal */
  protected get isIconOnly(): boolean {
    const { child } = this.control;
    return this.#hasIcon && !(child ? textOfButton(child) : this.filled.has(''));
  }

  /** @internal */
  protected get controlAttributes(): Attributes {
    const { name, description } = this.control.naming;
    const blocked = this.#isBlocked;
    const reason = this.#reason;
    return {
      disabled: !!this.pageControl && this.disabled && !reason,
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
    // Any of these may show or hide a wrapped button's focus ring.
    this.control.listen(['focus', 'blur', 'keyup'], () => this.control.child && this.renderAgain());
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    writeAttribute(this, 'variant', this.variant);
    writeAttribute(this, 'size', this.size);
    if (this.#needsStandIn) this.#needSubmitter();
    // The events of a disabled control may never reach the page, where its first use is heard.
    if (this.isDisabled) this.firstUse.begin();
    if (this.needsValidForm) this.#needFormValidity();
    if (this.#hint && !this.#reason) this.#hint.hide();
  }

  /** @internal */
  protected renderButton(extras?: ButtonExtras): TemplateResult {
    const { child } = this.control;
    const { isSkinned } = this;
    return renderButton({
      filled: this.filled,
      wrapped: child ? { isSkinned, isFocusVisible: isFocusVisible(child) } : undefined,
      ripples: this.#ripples?.overlay,
      reason: this.#reason,
      description: this.renderDescription(),
      ...extras,
    });
  }

  /** @internal */
  protected override updated(): void {
    const { child } = this.control;
    this.#linkInvoker();
    if (child && child.parentNode !== this) stylePage(this, pageSheets.join(''));
  }

  get #hasIcon(): boolean {
    return this.filled.has('icon') || !!this.control.child?.querySelector('svg, img');
  }

  get #labelText(): string {
    const { child } = this.control;
    const nodes = [...this.childNodes].filter(
      (it) => it instanceof Text || (it instanceof Element && !it.slot),
    );
    return (
      this.control.naming.name ||
      (child && textOfButton(child)) ||
      nodes
        .map((node) => node.textContent)
        .join('')
        .trim()
    );
  }

  get #needsStandIn(): boolean {
    return this.type === 'submit' && !this.control.child;
  }

  get #isBlocked(): boolean {
    return this.isDisabled || (this.needsValidForm && !!this.#needFormValidity().firstInvalid);
  }

  /** Why it is blocked, if it is. */
  get #reason(): string {
    if (!this.#isBlocked) return '';
    return this.disabledReason || (this.isDisabled ? '' : this.localizer.get('formIncomplete'));
  }

  #needSubmitter(): SubmitterController {
    this.#submitter ??= new SubmitterController(this, () => this.#needsStandIn);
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

  #linkInvoker(): void {
    const { element } = this.control;
    const wasInvoker = this.#invokes;
    this.#invokes = isInvoker(this);
    if (element && (this.#invokes || wasInvoker)) linkInvoker(this, element);
  }

  #gate(click: MouseEvent): void {
    const { child, element } = this.control;
    // Its target, or what it passes to its stand-in, may have changed since the last render.
    this.#linkInvoker();
    this.#submitter?.sync();
    const missesControl = !click.composedPath().includes(element!) && !this.isImplicit(click);
    // What blocks it may be a check that has failed, which then runs again.
    if (this.#isBlocked && !this.isDisabled && this.form) noteSubmitAttempt(this.form);
    if (this.#isBlocked) {
      swallow(click);
      if (!this.isDisabled) this.#explain();
    } else if (element && missesControl && (child || this.#invokes)) {
      // It came from a label or from code, and only a click on the native button has its effects.
      swallow(click);
      if (click.isTrusted) element.focus();
      element.click();
    } else if (this.#longPress?.owns(click) || !this.#isConfirmed() || !this.admits(click))
      swallow(click);
    // The click that Enter in a field makes submits by itself.
    else if (!this.isImplicit(click)) byDefault(click, () => this.activate());
  }

  /** Asks, if it has to. A yes that comes later presses the button again. */
  #isConfirmed(): boolean {
    if (!this.asksFirst) return true;
    if (this.#question) return false;
    const answer = ask({
      title: this.confirm,
      confirmLabel: this.#labelText,
      tone: this.tone,
      anchor: this,
    });
    if (typeof answer === 'boolean') return answer;
    this.#question = 'open';
    void answer.then((isYes) => {
      this.#question = 'confirmed';
      if (isYes && this.isConnected) this.control.element?.click();
      this.#question = undefined;
    });
    return false;
  }

  #explain(): void {
    this.#emit('disabled-press', { reason: this.#reason });
    this.requestUpdate();
    this.renderNow();
    const popover = this.shadowRoot?.getElementById('reason');
    if (!this.isDisabled) this.#formValidity?.firstInvalid?.reportValidity();
    if (!popover || (!this.isDisabled && !this.disabledReason)) return;
    this.#hint ??= new HintController(this);
    this.#hint.show(popover, this.control.box!);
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
    this.#ripples.start(event, this.control.box!);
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

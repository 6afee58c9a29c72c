import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { missingValue, problemOf } from '../../../controllers/form-association/native-problem.js';
import { InputControlController } from '../../../controllers/native-control/input-control.js';
import type { Attributes } from '../../../dom/attributes.js';
import { byDefault } from '../../../dom/events.js';
import { hasValueModel } from '../../../interop/vue.js';
import type { States } from '../attune-element.js';
import type { Problem } from '../field/field.js';
import type { ActionEvents } from '../field/saving-field.js';
import { SelectionControl } from './selection-control.js';

const hasOwnJob = (node: EventTarget) =>
  node instanceof HTMLLabelElement
    ? !!node.control
    : (node as Element).matches?.('a[href], button, input');

/**
 * What a switch and a checkbox share: each is a native checkbox with a label.
 *
 * @slot - The label, which may hold a link, and a native checkbox to wrap.
 * @cssstate checked - It is on.
 */
export abstract class Toggle extends SelectionControl<boolean, ActionEvents> {
  /** @internal */
  protected readonly control: InputControlController = new InputControlController(this, {
    kind: 'checkbox',
    internals: this.internals,
    attributes: (forwarded) => this.completeAttributes(forwarded),
    onValue: () => this.valueSet(),
  });
  /** Whether the user or code has set it since the last reset, which `defaultChecked` then leaves be. */
  #isDirty = false;

  /** Whether it is on. Setting it fires no event. */
  @property({ attribute: false })
  get checked(): boolean {
    return this.control.input.checked;
  }

  set checked(checked: boolean) {
    this.showValue(!!checked);
    this.valueSet();
  }

  /** Whether it is on at first, and after a form reset. */
  @property({ attribute: 'checked', type: Boolean })
  get defaultChecked(): boolean {
    return this.control.input.defaultChecked;
  }

  set defaultChecked(checked: boolean) {
    const { input, child } = this.control;
    input.defaultChecked = !!checked;
    if (!child && !this.#isDirty) input.checked = !!checked;
    this.valueSet();
  }

  /** What the form gets while it is on. Default: `on`. For Vue's `v-model` it stands for `checked`. */
  @property()
  get value(): string {
    return hasValueModel(this) ? (this.checked as never) : this.control.input.value;
  }

  set value(value: string | null) {
    const isModel = hasValueModel(this) && (typeof value === 'boolean' || value === '');
    if (isModel) this.showValue(!!value);
    else if (value == null) this.control.input.removeAttribute('value');
    else this.control.input.value = value;
    this.valueSet();
  }

  /** @internal What a skin draws. */
  protected abstract renderLook(): TemplateResult;

  /** @internal */
  protected get currentValue(): boolean {
    return this.checked;
  }

  /** @internal */
  protected get formValue(): string | null {
    return this.checked && !this.pageControl ? this.control.input.value : null;
  }

  /** @internal */
  protected get savedState(): string | null {
    return this.#isDirty && !this.pageControl ? `${this.checked}` : null;
  }

  /** @internal */
  protected override restoreSaved(state: string): void {
    this.checked = state === 'true';
  }

  /** @internal */
  protected showValue(checked: boolean): void {
    this.#isDirty = true;
    this.control.input.checked = checked;
  }

  /** @internal */
  protected showDefault(): void {
    this.#isDirty = false;
    this.control.own.checked = this.control.own.defaultChecked;
  }

  /** @internal React hears of a checkbox by its clicks alone, so a failed save undoes itself by one. */
  protected override putBack(checked: boolean): void {
    const { child } = this.control;
    child?.click();
    if (this.checked !== checked) super.putBack(checked);
  }

  /** @internal */
  protected findProblem(): Problem | undefined {
    if (this.pageControl) return problemOf(this.pageControl);
    return this.required && !this.checked ? missingValue('checkbox') : undefined;
  }

  /** @internal */
  protected override inputEdited(event: Event): void {
    this.#isDirty = true;
    super.inputEdited(event);
  }

  /** @internal */
  protected completeAttributes(attributes: Attributes): Attributes {
    return this.describeControl(attributes, this.pageControl ? this.#ownText || this.label : '');
  }

  /** @internal */
  protected override get cssStates(): States {
    return Object.assign(super.cssStates, { checked: this.checked });
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    this.addEventListener('click', (click) => this.#onClick(click));
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { child, own } = this.control;
    return this.renderContainer(html`
      <div part="row">
        ${child ? nothing : own}${this.renderLook()}
        <label part="label" for="control"
          ><slot id=${child ? 'control' : 'text'}></slot
          >${this.#ownText ? nothing : this.label}</label
        >
        ${this.action ? html`<span class="spinner-room">${this.renderSaving()}</span>` : nothing}
      </div>
    `);
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.fillSlots(this.pageControl ? '#control' : '#text', this.looseChildren);
  }

  get #ownText(): string {
    return this.textContent.trim();
  }

  /** A click on the host, or on a text that is no native label of the input, is one on the input. */
  #onClick(click: Event): void {
    const path = click.composedPath();
    const inside = path.slice(0, path.indexOf(this));
    const isOnLabel = inside.some((node) => (node as Element).part?.contains('label'));
    const counts = path[0] === this || (isOnLabel && !inside.some(hasOwnJob));
    if (!counts) return;
    byDefault(click, () => {
      if (click.isTrusted) this.focus();
      this.control.input.click();
    });
  }
}

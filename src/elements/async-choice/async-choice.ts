import { html, nothing, unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { missingValue, problemOf } from '../../controllers/form-association/native-problem.js';
import { isEnabled } from '../../controllers/native-control/option-item.js';
import type { Attributes } from '../../dom/attributes.js';
import { holdsFocus } from '../../dom/focus.js';
import { warn } from '../../dom/warn.js';
import { boundValueOf } from '../../interop/vue.js';
import type { States } from '../base/attune-element.js';
import type { Problem } from '../base/field/field.js';
import type { ActionEvents } from '../base/field/saving-field.js';
import { SelectionControl } from '../base/selection-control/selection-control.js';
import { oneOf, setting } from '../base/settings.js';
import sheets from './async-choice.css?sheets';
import { RadioGroupController } from './radio-group.js';
import { renderOptionRow, renderWrappedRow, rowsOfRadios } from './rows.js';

export type ChoiceVariant = 'radio' | 'segmented';

/**
 * One of a few, as radio buttons or segments. Given an `action`, it saves itself.
 *
 * @tag async-choice
 * @slot - `<option>` elements, or native radios to wrap, each with its `<label>`.
 * @csspart group - Holds the rows.
 * @csspart checked - The row that is chosen.
 * @csspart disabled - A row that cannot be chosen.
 * @csspart box - A row's ring.
 * @csspart glyph-success - A tick in the ring, for skins that show one.
 * @csspart text - A row's label.
 * @cssstate segmented - Its variant is `segmented`.
 * @cssstate populated - A row is chosen.
 * @cssprop --attune-choice-index - Set on the container: the place of the chosen row, from 0.
 * @cssprop --attune-choice-count - Set on the container: the number of rows.
 */
export class AsyncChoice extends SelectionControl<string, ActionEvents> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** Rows of radio buttons, or segments side by side. */
  @setting({ parse: oneOf('radio', 'segmented') }) variant: ChoiceVariant = 'radio';

  /** @internal */
  protected readonly control: RadioGroupController = new RadioGroupController(this, {
    internals: this.internals,
    attributes: () => this.#groupAttributes,
    radioAttributes: () => ({ disabled: this.disabled, required: this.required }),
    onValue: () => this.valueSet(),
  });
  #defaultValue: string | null = null;
  /** What the user or code has chosen among bare options, since the last reset. */
  #chosen?: string;
  /** The children in each wrapped row, as of this update. */
  #rows?: Node[][];

  constructor() {
    super('async-choice');
  }

  /** The chosen value, or an empty text. Setting it fires no event. */
  @property({ attribute: false })
  get value(): string {
    if (!this.hasUpdated) this.control.sync();
    if (!this.pageControl) return this.#bareValue ?? '';
    return this.control.radios.find(({ checked }) => checked)?.value ?? '';
  }

  set value(value: string) {
    this.showValue(`${value ?? ''}`);
    this.valueSet();
  }

  /** The value at first, and after a form reset. `<option selected>` does as well. */
  @property({ attribute: 'value' })
  get defaultValue(): string {
    return this.#defaultValue ?? '';
  }

  set defaultValue(value: string | null) {
    this.#defaultValue = value == null ? null : `${value}`;
    this.valueSet();
  }

  /** @internal What a form's `values` has for it. */
  get typedValue(): unknown {
    const option = this.#chosenOption;
    return option ? boundValueOf(option) : null;
  }

  /** @internal */
  protected get currentValue(): string {
    return this.value;
  }

  /** @internal */
  protected get formValue(): string | null {
    const option = this.#chosenOption;
    return option && isEnabled(option) ? option.value : null;
  }

  /** @internal */
  protected get savedState(): string | null {
    return this.pageControl ? null : (this.#chosen ?? null);
  }

  /** @internal */
  protected override get eventSource(): Element {
    return this.pageControl ? (this.control.element ?? this.pageControl) : this;
  }

  /** @internal The other labels are those of its radios. */
  protected override findLabelChild(): HTMLLabelElement | null {
    const labels = this.querySelectorAll<HTMLLabelElement>(':scope > label:not([slot])');
    return [...labels].find((label) => !label.control) ?? null;
  }

  /** @internal */
  protected override get isSkinned(): boolean {
    return super.isSkinned && (!this.pageControl || !!this.#rows);
  }

  /** @internal */
  protected override owns(target: EventTarget): boolean {
    return this.control.radios.includes(target as HTMLInputElement);
  }

  /** @internal */
  protected override inputEdited(event: Event): void {
    if (!this.pageControl) this.#chosen = (event.target as HTMLInputElement).value;
    super.inputEdited(event);
  }

  /** @internal */
  protected showValue(value: string): void {
    this.control.sync();
    this.#chosen = value;
    const { wrapped } = this.control;
    const radio = wrapped.find((it) => it.value === value) ?? wrapped.find((it) => it.checked);
    if (radio) radio.checked = radio.value === value;
  }

  /** @internal */
  protected showDefault(): void {
    this.#chosen = undefined;
  }

  /** @internal React hears of a radio by its clicks alone, so a failed save undoes itself by one. */
  protected override putBack(value: string): void {
    const hasFocus = holdsFocus(this);
    this.control.wrapped.find((radio) => radio.value === value)?.click();
    if (this.value !== value) super.putBack(value);
    this.requestUpdate();
    // Arrows move on from the radio that has the focus.
    if (hasFocus) this.focus({ preventScroll: true });
  }

  /** @internal */
  protected findProblem(): Problem | undefined {
    if (this.pageControl) return problemOf(this.pageControl);
    return this.required && !this.#chosenOption ? missingValue('radio') : undefined;
  }

  /** @internal */
  protected override get cssStates(): States {
    return Object.assign(super.cssStates, {
      segmented: this.variant === 'segmented',
      populated: this.#index >= 0,
    });
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#rows = rowsOfRadios(this, this.control.wrapped);
    if (!this.#rows) warn(this, 'has radios that share a child, and so shows them unskinned');
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { labelText } = this;
    const label = this.labelChild ? html`<slot id="label"></slot>` : labelText;
    return this.renderContainer(html`
      ${labelText ? html`<div class="heading" aria-disabled=${this.isDisabled || nothing}><span part="label">${label}</span>${this.renderSaving()}</div>` : nothing}
      <div id="control" part="group" role="radiogroup">${this.#renderRows()}</div>
      ${labelText ? nothing : html`<span class="aside">${this.renderSaving()}</span>`}
    `);
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    if (this.#rows) this.#rows.forEach((nodes, i) => this.fillSlot(`row-${i}`, nodes));
    else
      this.fillSlot(
        'all',
        this.looseChildren.filter((node) => node !== this.labelChild),
      );
  }

  /** @internal */
  protected override updated(): void {
    super.updated();
    this.setSkinVariable('--attune-choice-index', Math.max(0, this.#index));
    this.setSkinVariable('--attune-choice-count', this.control.radios.length);
  }

  get #options(): HTMLOptionElement[] {
    return [...this.querySelectorAll<HTMLOptionElement>(':scope > option')];
  }

  get #bareValue(): string | undefined {
    return (
      this.#chosen ??
      this.#defaultValue ??
      this.#options.findLast((it) => it.defaultSelected)?.value
    );
  }

  get #chosenOption(): HTMLOptionElement | undefined {
    const value = this.#bareValue;
    return this.pageControl ? undefined : this.#options.find((option) => option.value === value);
  }

  get #index(): number {
    if (this.pageControl) return this.control.wrapped.findIndex(({ checked }) => checked);
    return this.#options.filter(({ hidden }) => !hidden).indexOf(this.#chosenOption!);
  }

  get #groupAttributes(): Attributes {
    return {
      ...this.describeControl({}, ''),
      disabled: false,
      'aria-label': this.control.naming.name || this.labelText,
      'aria-required':
        (this.required || this.control.childAttribute('required') !== null) && 'true',
    };
  }

  #renderRows(): unknown {
    const { isDisabled } = this;
    const skin = this.skins.current;
    const chosen = this.#chosenOption;
    if (!this.#rows) return html`<slot id="all"></slot>`;
    if (this.pageControl)
      return this.control.wrapped.map((radio, i) =>
        renderWrappedRow(skin, radio, i, isDisabled || this.control.isOff(radio)),
      );
    return this.#options.map((option) =>
      renderOptionRow(skin, option, option === chosen, isDisabled),
    );
  }
}

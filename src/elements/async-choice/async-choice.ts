import { html, nothing, unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { isSame } from '../../actions/ordered-saving.js';
import { formValueOf, type FormValue } from '../../controllers/form-association/form-value.js';
import { missingValue, problemOf } from '../../controllers/form-association/native-problem.js';
import { textOf } from '../../controllers/native-control/naming.js';
import { isEnabled } from '../../controllers/native-control/option-item.js';
import type { Attributes } from '../../dom/attributes.js';
import { hasFocus, holdsFocus } from '../../dom/focus.js';
import { stylePage } from '../../dom/page-sheet.js';
import { warn } from '../../dom/warn.js';
import { boundValueOf, hasValueModel } from '../../interop/vue.js';
import type { States } from '../base/attune-element.js';
import type { Problem } from '../base/field/field.js';
import type { ActionEvents } from '../base/field/saving-field.js';
import { SelectionControl } from '../base/selection-control/selection-control.js';
import { oneOf, setting } from '../base/settings.js';
import sheets from './async-choice.css?sheets';
import { ChoiceGroupController } from './choice-group.js';
import { CrowdingController } from './crowding.js';
import { layoutOf, placeOverRows, type Layout } from './layout.js';
import mirrorSheets from './mirror.css?sheets';
import {
  renderHeading,
  renderMirroredRow,
  renderOptionRow,
  renderSlottedRow,
  type RowView,
} from './rows.js';

export type ChoiceVariant = 'radio' | 'segmented';

/**
 * One of a few, as radio buttons or segments, or several, as checkboxes. Given an `action`, it saves itself.
 *
 * @tag async-choice
 * @slot - `<option>` elements, or native radios or checkboxes to wrap, each with its `<label>`.
 * @csspart group - Holds the rows.
 * @csspart checked - The row that is chosen.
 * @csspart disabled - A row that cannot be chosen.
 * @csspart focused - The row whose input has the focus, where several inputs share a child and so are not in their rows.
 * @csspart group-heading - A label over some of those rows.
 * @csspart box - A row's ring.
 * @csspart glyph-success - A tick in the ring, for skins that show one.
 * @csspart text - A row's label.
 * @cssstate segmented - Its variant is `segmented`.
 * @cssstate crowded - Its segments have no room for equal widths.
 * @cssstate multiple - Several may be chosen.
 * @cssstate populated - A row is chosen.
 * @cssprop --attune-choice-index - Set on the container: the place of the chosen row, from 0.
 * @cssprop --attune-choice-count - Set on the container: the number of rows.
 */
export class AsyncChoice extends SelectionControl<string | string[], ActionEvents> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** Rows of radio buttons, or segments side by side. */
  @setting({ parse: oneOf('radio', 'segmented') }) variant: ChoiceVariant = 'radio';

  /** Lets several be chosen, and makes `required` mean at least one. Wrapped checkboxes do so by themselves. */
  @setting({ type: Boolean }) multiple = false;

  /** @internal */
  protected readonly control: ChoiceGroupController = new ChoiceGroupController(this, {
    internals: this.internals,
    attributes: () => this.#groupAttributes,
    inputAttributes: () => ({
      disabled: this.disabled,
      required: this.required && !this.#isMultiple,
    }),
    onValue: () => this.#isWriting || this.valueSet(),
  });
  #defaultValue: string | null = null;
  /** What the user or code has chosen among bare options, since the last reset. */
  #chosen?: string[];
  #isWriting = false;
  /** As of this update. */
  #layout?: Layout;
  #crowding?: CrowdingController;

  constructor() {
    super('async-choice');
  }

  /** The chosen value, or an empty text. With `multiple`, the first, but for Vue's `v-model`, which gets them all. Setting it fires no event. */
  @property({ attribute: false })
  get value(): string {
    const { values } = this;
    if (this.#isMultiple && hasValueModel(this)) return this.typedValue as string;
    return values[0] ?? '';
  }

  set value(value: string) {
    const isNone = this.multiple && (value ?? '') === '';
    this.showValue(isNone ? [] : [value ?? ''].flat().map(String));
    this.valueSet();
  }

  /** The chosen values. Setting it fires no event. */
  @property({ attribute: false })
  get values(): string[] {
    if (!this.hasUpdated) this.control.sync();
    if (!this.pageControl) return this.#bareValues;
    return this.control.wrapped.filter(({ checked }) => checked).map(({ value }) => value);
  }

  set values(values: readonly (string | number)[] | null | undefined) {
    if (values != null && !Array.isArray(values))
      warn(this, 'values must be an array; ignoring it');
    else this.showValue((values ?? []).map(String));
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
    const chosen = this.pageControl
      ? this.control.wrapped.filter(({ checked }) => checked)
      : this.#chosenOptions;
    const values = chosen.map(boundValueOf);
    return this.#isMultiple ? values : (values[0] ?? null);
  }

  /** @internal */
  protected get currentValue(): string | string[] {
    return this.#isMultiple ? this.values : this.value;
  }

  /** @internal */
  protected get formValue(): FormValue {
    const values = this.#chosenOptions.filter(isEnabled).map(({ value }) => value);
    return formValueOf(values, this.name);
  }

  /** @internal */
  protected get savedState(): string | null {
    if (this.pageControl || !this.#chosen) return null;
    return this.multiple ? JSON.stringify(this.#chosen) : (this.#chosen[0] ?? '');
  }

  /** @internal */
  protected override restoreSaved(state: string): void {
    this.value = this.multiple && state.startsWith('[') ? JSON.parse(state) : state;
  }

  /** @internal */
  protected override get eventSource(): Element {
    return this.pageControl ? (this.control.element ?? this.pageControl) : this;
  }

  /** @internal The other labels are those of its inputs. */
  protected override findLabelChild(): HTMLLabelElement | null {
    const labels = this.querySelectorAll<HTMLLabelElement>(
      ':scope > label:not([slot]), :scope > :not([slot]) > label:only-child',
    );
    return [...labels].find((label) => !label.control) ?? null;
  }

  /** @internal */
  protected override get isSkinned(): boolean {
    return super.isSkinned && this.#layout?.kind !== 'native';
  }

  /** @internal */
  protected override owns(target: EventTarget): boolean {
    return this.control.inputs.includes(target as HTMLInputElement);
  }

  /** @internal */
  protected override inputEdited(event: Event): void {
    if (!this.pageControl)
      this.#chosen = this.control.inputs.filter((it) => it.checked).map((it) => it.value);
    if (!this.#isWriting) super.inputEdited(event);
  }

  /** @internal */
  protected showValue(value: string | string[]): void {
    this.control.sync();
    this.#chosen = [value].flat();
    this.#isWriting = true;
    for (const input of this.#differingFrom(value)) input.checked = !input.checked;
    this.#isWriting = false;
  }

  /** @internal */
  protected showDefault(): void {
    this.#chosen = undefined;
  }

  /** @internal React hears of an input by its clicks alone, so a failed save undoes itself by those. */
  protected override putBack(value: string | string[]): void {
    const hadFocus = holdsFocus(this);
    this.#isWriting = true;
    for (const input of this.#differingFrom(value)) input.click();
    this.#isWriting = false;
    if (!isSame(this.currentValue, value)) super.putBack(value);
    this.requestUpdate();
    // Arrows move on from the radio that has the focus.
    if (hadFocus && !this.#isMultiple) this.focus({ preventScroll: true });
  }

  /** @internal */
  protected findProblem(): Problem | undefined {
    const { pageControl, control } = this;
    if (pageControl && !this.#isMultiple) return problemOf(pageControl);
    const ownProblem = control.wrapped.map(problemOf).find(Boolean);
    const hasChoice = (pageControl ? this.values : this.#chosenOptions).length > 0;
    return ownProblem ?? (this.required && !hasChoice ? missingValue('radio') : undefined);
  }

  /** @internal */
  protected override get cssStates(): States {
    return Object.assign(super.cssStates, {
      segmented: this.variant === 'segmented',
      crowded: this.variant === 'segmented' && this.#crowding?.isCrowded,
      multiple: this.#isMultiple,
      mirrored: this.#isMirrored,
      populated: this.#index >= 0,
    });
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (this.variant === 'segmented') this.#crowding ??= new CrowdingController(this);
    const last = this.#layout;
    const { wrapped } = this.control;
    this.#layout = layoutOf(this, wrapped);
    placeOverRows(this.#layout, last);
    if (this.#layout.kind === 'native')
      warn(
        this,
        `has ${this.#isMultiple ? 'checkboxes' : 'radios'} that share a child, and so shows them unskinned`,
      );
    if (this.multiple && wrapped[0]?.type === 'radio')
      warn(this, 'multiple needs checkboxes, not radios; ignoring it');
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { labelText } = this;
    const label = this.labelHolder ? html`<slot id="label"></slot>` : labelText;
    return this.renderContainer(html`
      ${labelText ? html`<div class="heading" aria-disabled=${this.isDisabled || nothing}><span part="label">${label}</span>${this.renderSaving()}</div>` : nothing}
      <div id="control" part="group" role=${this.#isMultiple ? 'group' : 'radiogroup'}>
        ${this.#renderRows()}
      </div>
      ${this.#isRequired ? html`<span id="required" hidden>${this.localizer.get('isRequired')}</span>` : nothing}
      ${labelText ? nothing : html`<span class="aside">${this.renderSaving()}</span>`}
    `);
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const layout = this.#layout!;
    const others = () => this.looseChildren.filter((node) => node !== this.labelHolder);
    if (layout.kind === 'slotted') this.fillSlots('.row', ...layout.rows);
    else
      this.fillSlots(
        '#all',
        layout.kind === 'mirrored' && this.isSkinned ? layout.holders : others(),
      );
  }

  /** @internal */
  protected override updated(): void {
    super.updated();
    if (this.#isMirrored) stylePage(this, mirrorSheets.join(''));
    this.setSkinVariable('--attune-choice-index', Math.max(0, this.#index));
    this.setSkinVariable('--attune-choice-count', this.control.inputs.length);
  }

  get #isMultiple(): boolean {
    const [first] = this.control.wrapped;
    return first ? first.type === 'checkbox' : this.multiple;
  }

  get #isMirrored(): boolean {
    return this.#layout?.kind === 'mirrored' && this.isSkinned;
  }

  get #options(): HTMLOptionElement[] {
    return [...this.querySelectorAll<HTMLOptionElement>(':scope > option')];
  }

  get #bareValues(): string[] {
    if (this.#chosen) return this.multiple ? [...this.#chosen] : this.#chosen.slice(0, 1);
    if (this.#defaultValue !== null) return [this.#defaultValue];
    const selected = this.#options.filter((it) => it.defaultSelected).map((it) => it.value);
    return this.multiple ? selected : selected.slice(-1);
  }

  get #chosenOptions(): HTMLOptionElement[] {
    const values = new Set(this.pageControl ? [] : this.#bareValues);
    const chosen = this.#options.filter(({ value }) => values.has(value));
    return this.multiple ? chosen : chosen.slice(0, 1);
  }

  get #index(): number {
    if (this.pageControl) return this.control.wrapped.findIndex(({ checked }) => checked);
    return this.#options.filter(({ hidden }) => !hidden).indexOf(this.#chosenOptions[0]);
  }

  get #isRequired(): boolean {
    return this.required || this.control.childAttribute('required') !== null;
  }

  get #groupAttributes(): Attributes {
    return {
      ...this.describeControl({ 'aria-describedby': 'required note description' }, ''),
      disabled: false,
      'aria-label': this.control.naming.name || this.labelText,
    };
  }

  /** The page's inputs that have to be turned over to show a value. A radio turns the last off itself. */
  #differingFrom(value: string | string[]): HTMLInputElement[] {
    const { wrapped } = this.control;
    const values = new Set([value].flat());
    const radio = !this.#isMultiple && wrapped.find((it) => values.has(it.value));
    if (radio) return radio.checked ? [] : [radio];
    return wrapped.filter((it) => it.checked !== values.has(it.value));
  }

  #renderRows(): unknown {
    const { isDisabled, control } = this;
    const skin = this.skins.current;
    const layout = this.#layout!;
    const viewOf = (input: HTMLInputElement): RowView => ({
      skin,
      isChecked: input.checked,
      isDisabled: isDisabled || control.isOff(input),
      isFocused: layout.kind === 'mirrored' && hasFocus(input),
    });
    if (!this.pageControl) {
      const chosen = new Set(this.#chosenOptions);
      const type = this.multiple ? 'checkbox' : 'radio';
      return this.#options.map((option) =>
        renderOptionRow({ skin, isDisabled, isChecked: chosen.has(option) }, option, type),
      );
    }
    if (layout.kind === 'slotted') return control.wrapped.map((it) => renderSlottedRow(viewOf(it)));
    const items = layout.kind === 'mirrored' && this.isSkinned ? layout.items : [];
    const rows = items.map(({ input, labels }) =>
      input
        ? renderMirroredRow(viewOf(input), textOf(labels, input))
        : renderHeading(textOf(labels, this)),
    );
    return html`${rows}<slot id="all"></slot>`;
  }
}

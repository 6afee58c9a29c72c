import { html, nothing, unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { DebounceController } from '../../controllers/async-state/debounce.js';
import { InputControlController } from '../../controllers/native-control/input-control.js';
import { setValueNatively } from '../../controllers/native-control/native-field.js';
import { writeAttribute, type Attributes } from '../../dom/attributes.js';
import { byDefault } from '../../dom/events.js';
import type { States } from '../base/attune-element.js';
import type { ActionEvents } from '../base/field/saving-field.js';
import { SelectionControl } from '../base/selection-control/selection-control.js';
import { duration, setting } from '../base/settings.js';
import sheets from './debounced-slider.css?sheets';

export interface DebouncedSliderEvents extends ActionEvents {
  'debounced-change': CustomEvent<{ value: string }>;
}

const BOUNDS = ['min', 'max', 'step'] as const;

const numberOr = (text: string, fallback: number) =>
  Number.isFinite(parseFloat(text)) ? parseFloat(text) : fallback;

/**
 * A slider that tells when it comes to rest. Given an `action`, it saves itself then.
 *
 * @tag debounced-slider
 * @slot - A native `<input type="range">` to wrap, and its `<label>`.
 * @event {CustomEvent<{ value: string }>} debounced-change - The thumb has paused, or been let go.
 * @csspart header - The label and the value.
 * @csspart value - The value, as `format` gives it.
 * @csspart rail - What the thumb slides on.
 * @csspart fill - The rail up to the thumb.
 * @csspart thumb - What slides.
 * @csspart bubble - The value again, on the thumb. Hidden unless a skin shows it.
 * @cssstate pending - A `debounced-change` is waiting.
 * @cssprop --attune-fraction - Set on the container: where the thumb is, from 0 to 1.
 */
export class DebouncedSlider extends SelectionControl<string, DebouncedSliderEvents> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** The lowest value. Default: 0. */
  @setting() min: string | number = '';

  /** The highest value. Default: 100. */
  @setting() max: string | number = '';

  /** The distance between values, or `any`. Default: 1. */
  @setting() step: string | number = '';

  /** The pause before `debounced-change`, in ms. */
  @setting({ parse: duration }) delay = 300;

  /** The longest that moving may hold back `debounced-change`, in ms. */
  @setting({ attribute: 'max-wait', parse: duration }) maxWait: number | undefined = undefined;

  /** Gives the text for a value, for the eye and for screen readers: `(value) => value + ' %'`. */
  @setting({ attribute: false }) format: ((value: number) => string) | undefined = undefined;

  /** @internal */
  protected readonly control: InputControlController = new InputControlController(this, {
    kind: 'range',
    internals: this.internals,
    attributes: (forwarded) => this.#completeAttributes(forwarded),
    onValue: () => this.valueSet(),
  });
  readonly #changes = new DebounceController(this, () => ({
    delay: this.delay,
    maxWait: this.maxWait,
  }));
  #defaultValue = '';
  /** What the user or code asked of a bare one. It is kept, since its bounds may be set after it. */
  #wanted?: string;
  /** The bounds and the value that a bare input was last given. */
  #applied = '';
  /** A key fires `change` at each step, so that means a release only for a pointer. */
  #isKeyDown = false;
  /** The value when a pointer last went down. */
  #pressedAt = '';

  constructor() {
    super('debounced-slider');
  }

  /** The value, always current, and a text as on a native range. Setting it fires no event. */
  @property({ attribute: false })
  get value(): string {
    return this.#input.value;
  }

  set value(value: string | number) {
    const before = this.value;
    this.showValue(`${value ?? ''}`);
    if (this.value !== before) this.cancel();
    this.valueSet();
  }

  /** The value as a number. */
  get valueAsNumber(): number {
    return +this.value;
  }

  set valueAsNumber(value: number) {
    this.value = value;
  }

  /** The value at first, and after a form reset. Default: halfway. */
  @property({ attribute: 'value' })
  get defaultValue(): string {
    return this.control.child?.defaultValue ?? this.#defaultValue;
  }

  set defaultValue(value: string | null) {
    this.#defaultValue = `${value ?? ''}`;
    if (this.control.child) this.control.child.defaultValue = this.#defaultValue;
    this.valueSet();
  }

  /** Whether a `debounced-change` is waiting. */
  get pending(): boolean {
    return this.#changes.pending;
  }

  /** Fires a waiting `debounced-change` now. */
  flush(): void {
    this.#changes.flush();
  }

  /** Drops a waiting `debounced-change`. */
  cancel(): void {
    this.#changes.cancel();
  }

  /** @internal What a form's `values` has for it. */
  get typedValue(): number {
    return this.valueAsNumber;
  }

  /** @internal */
  protected get currentValue(): string {
    return this.value;
  }

  /** @internal */
  protected get formValue(): string | null {
    return this.pageControl ? null : this.value;
  }

  /** @internal */
  protected get savedState(): string | null {
    return this.pageControl ? null : (this.#wanted ?? null);
  }

  /** @internal */
  protected showValue(value: string): void {
    this.control.sync();
    this.#wanted = value;
    if (this.control.child) this.control.child.value = value;
  }

  /** @internal */
  protected showDefault(): void {
    this.#wanted = undefined;
    this.cancel();
  }

  /** @internal */
  protected override putBack(value: string): void {
    if (!this.control.child) return super.putBack(value);
    setValueNatively(this.control.child, value);
    this.fireChange();
  }

  /** @internal A range keeps its value within its constraints. */
  protected findProblem(): undefined {}

  /** @internal */
  protected override inputEdited(event: Event): void {
    this.#wanted = this.control.input.value;
    this.valueEdited();
    if (event.type === 'input') void this.#changes.call(() => this.#cameToRest());
    else if (!this.#isKeyDown) byDefault(event, () => this.flush());
  }

  /** @internal */
  protected override formSubmitting(): void {
    this.flush();
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    this.control.listen(['keydown'], () => (this.#isKeyDown = true));
    this.control.listen(['keyup', 'pointerdown'], () => (this.#isKeyDown = false));
    this.control.listen(['pointerdown'], () => (this.#pressedAt = this.value));
    this.control.listen(['pointercancel'], () => this.#undoPress());
  }

  /** @internal */
  protected override left(): void {
    this.flush();
    super.left();
  }

  /** @internal */
  protected override get cssStates(): States {
    return Object.assign(super.cssStates, { pending: this.pending });
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { child, own } = this.control;
    const text = this.#text;
    const header = html`
      <div part="header" aria-disabled=${this.isDisabled || nothing}>
        <label part="label" for="control" @click=${() => this.focus()}
          >${this.labelHolder ? html`<slot id="label"></slot>` : this.labelText}</label
        >
        ${this.renderSaving()}<span part="value" aria-hidden="true">${text}</span>
      </div>
    `;
    return this.renderContainer(html`
      ${this.labelText ? header : nothing}
      <div part="row">
        ${child ? html`<slot id="control"></slot>` : own}
        <span part="rail" class="look" aria-hidden="true">
          <span part="fill"></span><span part="thumb"><span part="bubble">${text}</span></span>
        </span>
      </div>
    `);
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.fillSlots(
      '#control',
      this.looseChildren.filter((node) => node.contains(this.control.child)),
    );
  }

  /** @internal */
  protected override updated(): void {
    super.updated();
    const { min, max, value } = this.#input;
    const low = numberOr(min, 0);
    this.setSkinVariable('--attune-fraction', (+value - low) / (numberOr(max, 100) - low) || 0);
  }

  /** The native range, with the bounds and the value that have been asked for. */
  get #input(): HTMLInputElement {
    const { input, child } = this.control;
    if (child) return child;
    const wanted = this.#wanted ?? this.#defaultValue;
    const key = JSON.stringify([this.min, this.max, this.step, this.#defaultValue, wanted]);
    if (key === this.#applied) return input;
    this.#applied = key;
    for (const name of BOUNDS) writeAttribute(input, name, `${this[name] ?? ''}` || null);
    // Steps count from it.
    writeAttribute(input, 'value', this.#defaultValue || null);
    if (input.value !== wanted) input.value = wanted;
    return input;
  }

  get #text(): string {
    return this.format?.(this.valueAsNumber) ?? this.value;
  }

  #completeAttributes(attributes: Attributes): Attributes {
    if (this.pageControl) for (const name of BOUNDS) attributes[name] = this[name];
    if (this.format) attributes['aria-valuetext'] = this.#text;
    return this.describeControl(attributes, this.pageControl ? this.labelText : '');
  }

  /** A native range jumps to a finger at once, even to one that goes on to scroll the page. */
  #undoPress(): void {
    if (this.value === this.#pressedAt) return;
    this.putBack(this.#pressedAt);
    this.valueEdited();
  }

  #cameToRest(): void {
    this.emit('debounced-change', { value: this.value });
    this.save();
  }
}

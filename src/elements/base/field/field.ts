import type { PropertyValues } from 'lit';
import { problemKey } from '../../../controllers/announcer/announcer.js';
import {
  FormValueController,
  type FormValue,
} from '../../../controllers/form-association/form-value.js';
import { ValidationController } from '../../../controllers/form-association/validation.js';
import { modalityWatch, usesPointer } from '../../../controllers/host/modality.js';
import { AttributeLoans } from '../../../controllers/native-control/attribute-loans.js';
import { textOf } from '../../../controllers/native-control/naming.js';
import { watchReports } from '../../../controllers/native-control/validity-report.js';
import { ENHANCED, findInside, OUR_FIELDS } from '../../../controllers/native-control/wrapping.js';
import type { Attributes } from '../../../dom/attributes.js';
import { assignNamedSlots, childHolding } from '../../../dom/children.js';
import { holdsFocus } from '../../../dom/focus.js';
import { mayRestore } from '../../../dom/forms.js';
import { stylePage } from '../../../dom/page-sheet.js';
import { hasInvalidClass } from '../../../interop/server-markup.js';
import { saveStateForCache, takeCachedState } from '../../../interop/turbo.js';
import type { SkinTag } from '../../../skins/definition.js';
import type { States } from '../attune-element.js';
import { FormControl } from '../form-control.js';
import { setting } from '../settings.js';
import { FieldDescription } from './description.js';
import type { NoteView } from './shell.js';

/** `::slotted()` cannot reach a label that is inside another element. */
const NESTED_LABEL_CSS = `:is(${OUR_FIELDS}):state(skinned) > :not([slot], :has(input, textarea)) label { all: unset !important }`;

/** Those whose messages change with the text. */
const CONSTRAINTS = ['typeMismatch', 'tooShort', 'tooLong', 'stepMismatch'] as const;

export interface Problem {
  message: string;
  flags: ValidityStateFlags;
}

/** What a form's schema finds wrong with a field. The form decides when that shows. */
export interface SchemaIssue {
  message: string;
  isShown: boolean;
}

/**
 * A form control that holds a value, with a label, a hint and calm errors. Its markup is in shell.ts.
 *
 * @csspart supporting - The line below the field.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssstate grouped - It is in an `<async-fieldset>`.
 * @cssstate keyboard-focus - It has the focus, and not from a pointer.
 * @cssstate user-invalid - An error shows, or a server has marked the wrapped control as invalid.
 */
export abstract class Field<Events> extends FormControl<Events> {
  /** @internal Slots are filled by hand, so that the page's control and label need no `slot`. */
  static override shadowRootOptions: ShadowRootInit = {
    ...FormControl.shadowRootOptions,
    slotAssignment: 'manual',
  };

  /** The field's name for people. Beside a wrapped control, a `<label>` child does as well. */
  @setting() label = '';

  /** Help below the field. */
  @setting() hint = '';

  /** Keeps the hint below an error, which would take its place. */
  @setting({ type: Boolean, attribute: 'persistent-hint' }) persistentHint = false;

  /** A server's message. It shows at once, does not block a submit, and goes at the next edit. */
  @setting({ reflectNow: true }) error = '';

  /** Makes the form invalid while the field is empty. */
  @setting({ type: Boolean, reflectNow: true }) required = false;

  /** @internal */
  @setting({ attribute: false }) schemaIssue: SchemaIssue | undefined = undefined;

  /** @ignore */
  abstract value: string;

  /** @internal There is none until there is something to judge. */
  protected validation?: ValidationController;
  /** @internal The `<label>` beside a wrapped control, as of this update. */
  protected labelChild: HTMLLabelElement | null = null;
  /** @internal The child that shows that label, unless it holds the control too. */
  protected labelHolder: Element | null = null;
  /** A server's mark counts no longer than its message does. */
  #hasDroppedError = false;
  #description?: FieldDescription;
  readonly #formValue = new FormValueController(this, this.internals);

  /** @internal */
  constructor(tag: SkinTag) {
    super(tag);
    this.addController(modalityWatch);
    this.formControl.hooks.showInline = (isFirst) => this.#showInline(isFirst);
    this.formControl.hooks.onCache = () => saveStateForCache(this, this.savedState);
  }

  /** @ignore */
  override reportValidity(): boolean {
    void this.needValidation().judge();
    return super.reportValidity();
  }

  /** @ignore */
  override setCustomValidity(message: string): void {
    if (message) this.needValidation().showUnlessTyping();
    super.setCustomValidity(message);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.syncForm();
    this.#watchForm();
    if (!this.hasUpdated) this.formStateRestoreCallback(takeCachedState(this));
  }

  /** @internal A wrapped control is restored by itself. */
  formStateRestoreCallback(given: string | null, reason?: string): void {
    const state = this.#formValue.ownState(given);
    if (state === null) return;
    if (reason === 'autocomplete') this.value = state;
    else this.restoreSaved(state);
    this.syncForm();
  }

  /** @internal Pages set one of these and ask the form in one breath. */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    const isUrgent = name === 'required' || (name === 'disabled' && this.pageControl);
    if (isUrgent && this.hasUpdated) this.renderNow();
  }

  /** @internal What the host itself submits. */
  protected abstract get formValue(): FormValue;

  /** @internal What `restoreSaved` needs after Back, if there is anything to keep. */
  protected abstract get savedState(): string | null;

  /** @internal */
  protected restoreSaved(state: string): void {
    this.value = state;
  }

  /** @internal */
  protected giveValueToForm(): void {
    const { savedState } = this;
    const isKept = savedState !== null && mayRestore(this.getAttribute('autocomplete'), this.form);
    this.#formValue.set(this.formValue, isKept ? savedState : null);
  }

  /** @internal The quiet time after which an error may show, in ms. */
  protected abstract get errorDelay(): number;

  /** @internal */
  protected get shownError(): string {
    const issue = this.schemaIssue?.isShown ? this.schemaIssue.message : '';
    return this.isDisabled ? '' : this.error || this.validation?.shownError || issue;
  }

  /** @internal */
  protected get labelText(): string {
    return (this.labelChild && textOf([this.labelChild], this.pageControl ?? this)) || this.label;
  }

  /** @internal */
  protected get note(): NoteView {
    return { hint: this.hint, error: this.shownError, keepsHint: this.persistentHint };
  }

  /** @internal As a server marks a control in its own rendering of the form. */
  protected get isMarkedInvalid(): boolean {
    const control = this.pageControl;
    if (!control || this.#hasDroppedError) return false;
    const isAria = control.ariaInvalid === 'true';
    return (
      hasInvalidClass(control) ||
      (isAria && new AttributeLoans(control).own('aria-invalid') === 'true')
    );
  }

  /** @internal */
  protected override get cssStates(): States {
    return Object.assign(super.cssStates, {
      grouped: this.#isGrouped,
      'user-invalid': this.shownError || this.isMarkedInvalid,
      'keyboard-focus': this.firstUse.hasBegun && !usesPointer() && holdsFocus(this),
    });
  }

  /** @internal Adds what every field tells its control. `name` serves if no label shows for it. */
  protected describeControl(attributes: Attributes, name: string): Attributes {
    const { child, naming } = this.control;
    if (this.shownError || this.isMarkedInvalid) attributes['aria-invalid'] = 'true';
    else if (this.#isMarkStale) attributes['aria-invalid'] = true;
    if (this.firstUse.hasBegun || this.shownError) this.#description ??= new FieldDescription(this);
    const description = this.#description?.attributesFor(attributes['aria-describedby'], {
      child,
      error: this.shownError,
      isStale: this.#isMarkStale,
      hasFocus: holdsFocus(this) && !this.shadowRoot!.activeElement?.matches('button'),
    });
    Object.assign(attributes, description);
    attributes.disabled = child ? this.disabled : this.isDisabled;
    attributes['aria-label'] = naming.name || (name && !this.#hasShownLabel && name);
    return attributes;
  }

  /** @internal */
  protected findLabelChild(): HTMLLabelElement | null {
    return findInside(this, 'label');
  }

  /** @internal */
  protected needValidation(): ValidationController {
    this.validation ??= new ValidationController(this, {
      delay: () => this.errorDelay,
      error: () => this.formControl.message,
      onCheck: (error) => this.checkChanged(error),
    });
    return this.validation;
  }

  /** @internal */
  protected dropServerError(): void {
    this.#hasDroppedError ||= !!this.error;
    this.removeAttribute('error');
  }

  /** @internal A validator's check started or ended. */
  protected checkChanged(_error?: unknown): void {
    this.syncForm();
    this.renderAgain();
  }

  /** @internal A server's error stays: React resets a form just as it shows the answer. */
  protected override formReset(): void {
    this.validation?.reset();
  }

  /** @internal A `<label for>` of the page's clicks the host, which cannot delegate to a child. */
  protected override firstClicked(): void {
    this.addEventListener('click', (click) => click.composedPath()[0] === this && this.focus());
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    for (const type of ['focusin', 'focusout'])
      this.addEventListener(type, () => this.renderAgain());
    // The host hears nothing of a move inside it.
    this.shadowRoot?.addEventListener('focusin', () => this.renderAgain());
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const control = this.pageControl;
    this.labelChild = control && this.findLabelChild();
    const holder = this.labelChild && childHolding(this, this.labelChild);
    this.labelHolder = holder?.contains(control) ? null : holder;
  }

  /** @internal */
  protected override update(changed: PropertyValues): void {
    super.update(changed);
    this.#announceError();
    if (!this.firstElementChild) return;
    assignNamedSlots(this);
    const labelSlot = this.shadowRoot!.querySelector<HTMLSlotElement>('#label');
    if (!this.labelHolder) return;
    labelSlot?.assign?.(this.labelHolder);
    if (this.labelHolder !== this.labelChild) stylePage(this, NESTED_LABEL_CSS);
  }

  /** @internal */
  protected override updated(): void {
    const { message } = this.formControl;
    this.syncForm();
    this.#watchForm();
    // The error may come from a constraint that has only just been rendered.
    if (this.validation && message !== this.formControl.message) this.renderAgain();
  }

  /** In a line with others, as the parts of a date are, it is no row. */
  get #isGrouped(): boolean {
    const group = this.closest('async-fieldset:defined, async-dialog, dialog');
    return group?.localName === 'async-fieldset' && !this.matches('[data-attune-mark=inline]');
  }

  /** Whether the server's attributes on a wrapped control tell of an error that `enhance` took over, and that has gone. */
  get #isMarkStale(): boolean {
    return this.#hasDroppedError && this.hasAttribute(ENHANCED) && !!this.control.child;
  }

  get #hasShownLabel(): boolean {
    const { child } = this.control;
    const isShown = (label: Element) =>
      !this.contains(label) || !!childHolding(this, label).assignedSlot;
    // `labels` searches the whole page, so it is asked last.
    if (child && this.labelChild?.control === child) return isShown(this.labelChild);
    if (!child || (this.hasAttribute(ENHANCED) && this.label)) return false;
    return [...(child.labels ?? [])].some(isShown);
  }

  /** A fault that is hidden for the moment has still been said. */
  #announceError(): void {
    const text = this.shownError;
    const fault = text || (this.validation && this.formControl.message) || '';
    const { validity } = this.formControl.validation;
    const constraint = fault && !this.error && CONSTRAINTS.find((it) => validity?.[it]);
    const key = constraint || problemKey(fault);
    const subject = text && (this.labelText || this.control.naming.name || this.#pageLabel);
    this.announce('error', { text, key, subject, kind: 'problem', isDescription: true });
  }

  get #pageLabel(): string {
    return (
      this.pageControl?.ariaLabel ||
      textOf([...(this.labels ?? [])] as Element[], this.pageControl ?? this)
    );
  }

  #watchForm(): void {
    const { form } = this;
    if (form) watchReports(form);
  }

  #showInline(isFirst: boolean): void {
    void this.needValidation().judge();
    if (!isFirst) return;
    this.focus();
    this.scrollIntoView?.({ block: 'nearest' });
  }
}

import { html, nothing, unsafeCSS, type ReactiveElement, type TemplateResult } from 'lit';
import { AttributeLoans } from '../../controllers/native-control/attribute-loans.js';
import { OUR_FIELDS } from '../../controllers/native-control/wrapping.js';
import { watchChildren } from '../../dom/children.js';
import { stylePage } from '../../dom/page-sheet.js';
import { AttuneElement, type States } from '../base/attune-element.js';
import { renderNote } from '../base/field/shell.js';
import { setting } from '../base/settings.js';
import sheets from './async-fieldset.css?sheets';
import pageSheets from './contents.css?sheets';
import { disableControlsIn } from './disabling.js';

/** A legend with one of these stays where it is, so that this can be used. */
const INTERACTIVE = 'a[href], button, input, select, [tabindex]';

/**
 * Fields that belong together, grouped as the platform does it.
 *
 * @tag async-fieldset
 * @slot - The fields, or a native `<fieldset>` around them, with its `<legend>`.
 * @csspart container - Everything: the heading, the group and the text below.
 * @csspart label - The heading.
 * @csspart group - What holds the fields.
 * @csspart supporting - The line below the group.
 * @csspart hint - The hint.
 * @csspart error - The error message.
 * @cssstate wrapped - It is around a native `<fieldset>`.
 * @cssstate disabled - It is disabled, or its `<fieldset>` is.
 * @cssstate user-invalid - An error shows.
 */
export class AsyncFieldset extends AttuneElement {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** The heading. A wrapped fieldset's `<legend>` does as well. */
  @setting() label = '';

  /** Help below the group. */
  @setting() hint = '';

  /** A message about the group as a whole. It goes at the next edit in the group. */
  @setting({ reflectNow: true }) error = '';

  /** Turns each control in it off, and leaves those out of the form's data. */
  @setting({ type: Boolean, reflectNow: true }) disabled = false;

  #wrapped?: { fieldset: HTMLFieldSetElement; loans: AttributeLoans };

  constructor() {
    super('async-fieldset');
    this.addEventListener('input', () => this.removeAttribute('error'));
  }

  override connectedCallback(): void {
    super.connectedCallback();
    watchChildren(this, () => this.requestUpdate());
    stylePage(this, pageSheets.join(''));
    // They may have rendered before this was defined.
    for (const field of this.querySelectorAll<ReactiveElement>(OUR_FIELDS)) field.requestUpdate?.();
  }

  /** @internal */
  protected override get cssStates(): States {
    return {
      wrapped: this.#wrapped,
      disabled: this.disabled || this.#wrapped?.loans.own('disabled') != null,
      skinned: this.skins.current.styles.length,
      'user-invalid': this.error,
    };
  }

  /** @internal */
  protected override willUpdate(): void {
    const fieldset = this.#findFieldset();
    if (fieldset !== this.#wrapped?.fieldset) {
      this.#wrapped?.loans.write({});
      this.#wrapped = fieldset && { fieldset, loans: new AttributeLoans(fieldset) };
    }
    this.#wrapped?.loans.write({
      disabled: this.disabled,
      'aria-label': !this.#legend && this.label,
      'aria-description': this.error || this.hint,
    });
    disableControlsIn(this, this.disabled && !fieldset);
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { hint, error } = this;
    const heading = this.#heading;
    this.announce('error', { text: error && [heading, error].filter(Boolean).join(': ') });
    // A native fieldset is the group for a screen reader, and has the name.
    const isBare = !this.#wrapped;
    return html`
      <div
        part="container"
        role=${isBare ? 'group' : nothing}
        aria-labelledby=${isBare && heading ? 'label' : nothing}
        aria-describedby=${isBare && (hint || error) ? 'note' : nothing}
        aria-disabled=${this.cssStates.disabled ? 'true' : nothing}
      >
        ${heading ? html`<div id="label" part="label" aria-hidden="true">${heading}</div>` : nothing}
        <div part="group"><slot></slot></div>
        ${renderNote({ hint, error })}
      </div>
    `;
  }

  get #legend(): Element | null | undefined {
    return this.#wrapped?.fieldset.querySelector(':scope > legend');
  }

  get #heading(): string {
    const legend = this.#legend;
    if (!legend) return this.label;
    const isReplaced = this.skins.current.styles.length && !legend.querySelector(INTERACTIVE);
    return isReplaced ? legend.textContent.trim() : '';
  }

  /** One that is among other fields is a field itself, such as a set of radios. */
  #findFieldset(): HTMLFieldSetElement | undefined {
    const [child, other] = this.children;
    return child instanceof HTMLFieldSetElement && !other ? child : undefined;
  }
}

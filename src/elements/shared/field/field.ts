import { CalmValidationController } from '../../../controllers/validation/calm.js';
import { FormControl } from '../form-control.js';
import { setting } from '../settings.js';

/** A form control that holds a value, and shows its errors calmly. Its markup is in shell.ts. */
export abstract class Field<Events> extends FormControl<Events> {
  /** The field's name for people. */
  @setting() label = '';

  /** Makes the form invalid while the field is empty. */
  @setting({ type: Boolean, mirror: true }) required = false;

  /** @internal There is none until there is something to judge. */
  protected validation?: CalmValidationController;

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
  }

  /** @internal Pages set `required` and ask the form in one breath. */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'required' && this.hasUpdated) this.renderNow();
  }

  /** @internal */
  formResetCallback(): void {
    this.validation?.reset();
  }

  /** @internal The quiet time after which an error may show, in ms. */
  protected abstract get pause(): number;

  /** @internal */
  protected get shownError(): string {
    return this.isDisabled ? '' : (this.validation?.shownError ?? '');
  }

  /** @internal */
  protected needValidation(): CalmValidationController {
    this.validation ??= new CalmValidationController(this, {
      delay: () => this.pause,
      error: () => this.formControl.message,
      onCheck: (error) => this.checkChanged(error),
    });
    return this.validation;
  }

  /** @internal A validator's check started or ended. */
  protected checkChanged(_error?: unknown): void {
    this.syncForm();
    this.renderAgain();
  }

  /** @internal */
  protected override foundInvalid(event: Event): void {
    this.needValidation().followInvalid(event);
  }

  /** @internal */
  protected override updated(): void {
    const { message } = this.formControl;
    this.syncForm();
    // The error may come from a constraint that has only just been rendered.
    if (this.validation && message !== this.formControl.message) this.renderAgain();
  }
}

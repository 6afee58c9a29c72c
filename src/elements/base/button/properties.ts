import { property } from 'lit/decorators/property.js';
import { writeAttribute } from '../../../dom/attributes.js';
import type { ButtonVariant } from '../../../skins/definition.js';
import { FormControl } from '../form-control.js';
import { oneOf, setting } from '../settings.js';

export type { ButtonVariant };
export type ButtonTone = 'neutral' | 'danger';
export type ButtonSize = 'small' | 'medium' | 'large';

export interface ButtonEvents {
  'long-press': CustomEvent<null>;
  'disabled-press': CustomEvent<{ reason: string }>;
}

/**
 * The settings and public names that both buttons have.
 *
 * @slot - The label, or a `<button>`, an `<input type="submit">` or a link to wrap.
 * @slot icon - An icon before the label, or alone. Alone, it needs an `aria-label` on the button.
 * @event {MouseEvent} click - A press was accepted. Prevent its default to stop what would follow.
 * @event {CustomEvent<null>} long-press - A pointer was held for 500 ms. Prevent its default so that no `click` follows.
 * @event {CustomEvent<{ reason: string }>} disabled-press - It was pressed while disabled.
 * @csspart button - The native button, or the box around a wrapped one.
 * @csspart focus-visible - That box, while the wrapped button matches `:focus-visible`.
 * @csspart label - The label.
 * @csspart icon - The icon.
 * @csspart ripple - Lies at the point of the latest press, in skins that ask for it.
 * @csspart overlay - Covers the button and clips the ripple.
 * @csspart reason - The popover that says why it is disabled.
 * @cssstate has-icon - It has an icon.
 * @cssstate icon-only - It has an icon and no label.
 * @cssprop --attune-button-height - The least height.
 * @cssprop --attune-button-background - The fill.
 * @cssprop --attune-button-color - The colour of the label and icon.
 * @cssprop --attune-button-overlay - A translucent colour over the fill.
 * @cssprop --attune-button-elevation - A `box-shadow`.
 * @cssprop --attune-button-border - A `border`.
 * @cssprop --attune-button-radius - The radius of the corners.
 * @cssprop --attune-button-hover-background - The fill under the pointer.
 * @cssprop --attune-button-hover-color - The label colour under the pointer.
 * @cssprop --attune-button-hover-overlay - The overlay under the pointer.
 * @cssprop --attune-button-hover-elevation - The shadow under the pointer.
 * @cssprop --attune-button-hover-border - The border under the pointer.
 * @cssprop --attune-button-hover-radius - The corner radius under the pointer.
 * @cssprop --attune-button-focus-background - The fill with keyboard focus.
 * @cssprop --attune-button-focus-color - The label colour with keyboard focus.
 * @cssprop --attune-button-focus-overlay - The overlay with keyboard focus.
 * @cssprop --attune-button-focus-elevation - The shadow with keyboard focus.
 * @cssprop --attune-button-focus-border - The border with keyboard focus.
 * @cssprop --attune-button-focus-radius - The corner radius with keyboard focus.
 * @cssprop --attune-button-pressed-background - The fill while pressed.
 * @cssprop --attune-button-pressed-color - The label colour while pressed.
 * @cssprop --attune-button-pressed-overlay - The overlay while pressed.
 * @cssprop --attune-button-pressed-elevation - The shadow while pressed.
 * @cssprop --attune-button-pressed-border - The border while pressed.
 * @cssprop --attune-button-pressed-radius - The corner radius while pressed.
 * @cssprop --attune-button-disabled-background - The fill while disabled.
 * @cssprop --attune-button-disabled-color - The label colour while disabled.
 * @cssprop --attune-button-disabled-overlay - The overlay while disabled.
 * @cssprop --attune-button-disabled-elevation - The shadow while disabled.
 * @cssprop --attune-button-disabled-border - The border while disabled.
 * @cssprop --attune-button-disabled-radius - The corner radius while disabled.
 */
export abstract class ButtonProperties<Events> extends FormControl<Events> {
  /** How much it stands out. */
  @setting({ parse: oneOf('filled', 'tonal', 'elevated', 'outlined', 'text') })
  variant: ButtonVariant = 'filled';

  /** `danger` marks what destroys something. */
  @setting({ parse: oneOf('neutral', 'danger'), reflect: true }) tone: ButtonTone = 'neutral';

  /** How large it is. */
  @setting({ parse: oneOf('small', 'medium', 'large') }) size: ButtonSize = 'medium';

  /** What a press does to its form. A wrapped button keeps its own type. */
  @setting({ parse: oneOf('button', 'submit', 'reset') }) type: 'button' | 'submit' | 'reset' =
    'button';

  /** Why it is disabled. A press shows this, and the button stays focusable so that all can ask. */
  @setting({ attribute: 'disabled-reason' }) disabledReason = '';

  /** A question, such as "Delete this?", to ask before a press counts. */
  @setting() confirm = '';

  /** Disables it until its form is valid. A press then points to the first invalid field. */
  @setting({ type: Boolean, attribute: 'needs-valid-form' }) needsValidForm = false;

  /** Submitted under `name` when this button submits the form. */
  @property()
  get value(): string {
    return this.pageControl?.value ?? this.getAttribute('value') ?? '';
  }

  set value(value: string) {
    writeAttribute(this.pageControl ?? this, 'value', value == null ? null : `${value}`);
  }
}

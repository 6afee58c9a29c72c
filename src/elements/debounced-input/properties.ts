import { property } from 'lit/decorators/property.js';
import type { Validator } from '../../controllers/validation/validator.js';
import { count, duration, oneOf } from '../shared/settings.js';
import { TextField } from '../shared/field/text-field.js';

const TYPES = [
  'text',
  'search',
  'email',
  'url',
  'tel',
  'password',
  'number',
  'date',
  'time',
  'datetime-local',
  'month',
  'week',
] as const;

export type InputType = (typeof TYPES)[number];

/** The settings of `<debounced-input>`, apart from its behaviour. */
export abstract class InputProperties<Events> extends TextField<Events> {
  /** The quiet time that counts as a pause, in ms. */
  @property() @duration delay = 300;

  /** Also fires `debounced-change` at the first keystroke of a burst. */
  @property({ type: Boolean }) leading = false;

  /** Does not fire `debounced-change` at the end of a burst. */
  @property({ type: Boolean, attribute: 'no-trailing' }) noTrailing = false;

  /** The longest that steady typing may put off `debounced-change`, in ms. */
  @property({ attribute: 'max-wait' }) @duration maxWait: number | undefined = undefined;

  /** Help below the field. */
  @property() hint = '';

  /** The kind of text, as on `<input>`. */
  @property() @oneOf(...TYPES) type: InputType = 'text';

  /** Makes it a `<textarea>`, where Enter starts a line and Ctrl or ⌘ with Enter submits. */
  @property({ type: Boolean }) multiline = false;

  /** The number of lines that show, when `multiline`. */
  @property() @count rows = 3;

  /** Adds a button that empties the field. */
  @property({ type: Boolean }) clearable = false;

  /** As on `<input>`. */
  @property() autocomplete = '';

  /** As on `<input>`. */
  @property({ attribute: 'inputmode' }) override inputMode = '';

  /** As on `<input>`. */
  @property({ attribute: 'enterkeyhint' }) override enterKeyHint = '';

  /** The fewest characters. */
  @property({ attribute: 'minlength' }) @count minLength: number | undefined = undefined;

  /** The most characters. It also adds a counter. */
  @property({ attribute: 'maxlength' }) @count maxLength: number | undefined = undefined;

  /** A regular expression that the whole text must match. */
  @property() pattern = '';

  /** The lowest number or date. */
  @property() min: string | number = '';

  /** The highest number or date. */
  @property() max: string | number = '';

  /** The step of a number or date. */
  @property() step: string | number = '';

  /** Lets an email field take several addresses. */
  @property({ type: Boolean }) multiple = false;

  /** Judges text that meets the constraints. One that returns a promise is asked only at a pause. */
  @property({ attribute: false }) validator: Validator | undefined;
}

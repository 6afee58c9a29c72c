import type { Validator } from '../../controllers/form-association/validator.js';
import { TextField } from '../base/field/text-field.js';
import { count, duration, oneOf, setting } from '../base/settings.js';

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
  @setting({ parse: duration }) delay = 300;

  /** Also fires `debounced-change` at the first keystroke of a burst. */
  @setting({ type: Boolean }) leading = false;

  /** Does not fire `debounced-change` at the end of a burst. */
  @setting({ type: Boolean, attribute: 'no-trailing' }) noTrailing = false;

  /** The longest that steady typing may put off `debounced-change`, in ms. */
  @setting({ attribute: 'max-wait', parse: duration }) maxWait: number | undefined = undefined;

  /** The kind of text, as on `<input>`. */
  @setting({ parse: oneOf(...TYPES) }) type: InputType = 'text';

  /** Makes it a `<textarea>`, where Enter starts a line and Ctrl or ⌘ with Enter submits. */
  @setting({ type: Boolean }) multiline = false;

  /** The number of lines that show, when `multiline`. */
  @setting({ parse: count }) rows = 3;

  /** Lets a field of several lines grow with its text, from `rows` up to so many. */
  @setting({ attribute: 'max-rows', parse: count }) maxRows: number | undefined = undefined;

  /** Adds a button that empties the field. */
  @setting({ type: Boolean }) clearable = false;

  /** As on `<input>`. */
  @setting() autocomplete = '';

  /** As on `<input>`. */
  @setting({ attribute: 'inputmode' }) override inputMode = '';

  /** As on `<input>`. */
  @setting({ attribute: 'enterkeyhint' }) override enterKeyHint = '';

  /** The fewest characters. */
  @setting({ attribute: 'minlength', parse: count }) minLength: number | undefined = undefined;

  /** The most characters. It also adds a counter. */
  @setting({ attribute: 'maxlength', parse: count }) maxLength: number | undefined = undefined;

  /** Leaves out the counter that `maxlength` adds. */
  @setting({ type: Boolean, attribute: 'no-counter' }) noCounter = false;

  /** A regular expression that the whole text must match. */
  @setting() pattern = '';

  /** The lowest number or date. */
  @setting() min: string | number = '';

  /** The highest number or date. */
  @setting() max: string | number = '';

  /** The step of a number or date. */
  @setting() step: string | number = '';

  /** Lets an email field take several addresses. */
  @setting({ type: Boolean }) multiple = false;

  /** Judges text that meets the constraints. One that returns a promise is asked only at a pause. */
  @setting({ attribute: false }) validator: Validator | undefined = undefined;

  /** The longest that the validator may take, in ms. 0 is no limit. */
  @setting({ parse: duration }) timeout = 30_000;
}

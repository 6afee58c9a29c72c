import { writeAttribute } from '../../controllers/attributes.js';
import type { DebouncedInput } from './debounced-input.js';

export interface NativeState {
  /** The accessible name that the page gives it, if any. */
  name: string;
  disabled: boolean;
  invalid: boolean;
  revealed: boolean;
}

/** Gives the `<input>` or `<textarea>` its attributes, which one template could not do for both. */
export function writeAttributes(
  control: HTMLElement,
  host: DebouncedInput,
  state: NativeState,
): void {
  const { multiline, type } = host;
  const attributes = {
    type: !multiline && (type === 'password' && state.revealed ? 'text' : type),
    rows: multiline && host.rows,
    name: host.name,
    placeholder: host.placeholder,
    autocomplete: host.autocomplete,
    inputmode: host.inputMode,
    enterkeyhint: host.enterKeyHint,
    // A revealed password must not go to a spelling service.
    spellcheck: type === 'password' ? 'false' : host.getAttribute('spellcheck'),
    autocapitalize: type === 'password' ? 'off' : host.getAttribute('autocapitalize'),
    required: host.required,
    readonly: host.readonly,
    disabled: state.disabled,
    multiple: host.multiple,
    minlength: host.minLength,
    maxlength: host.maxLength,
    pattern: host.pattern,
    min: host.min,
    max: host.max,
    step: host.step,
    'aria-label': state.name,
    // Without `false`, an untouched required field would be announced as invalid.
    'aria-invalid': `${state.invalid}`,
    'aria-describedby': 'note counter description',
  };
  for (const [name, value] of Object.entries(attributes)) {
    writeAttribute(control, name, value === true ? '' : value || value === 0 ? `${value}` : null);
  }
}

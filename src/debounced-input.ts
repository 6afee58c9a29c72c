import cupertino from '../themes/cupertino/debounced-input.css?sheets';
import fluent from '../themes/fluent/debounced-input.css?sheets';
import material from '../themes/material/debounced-input.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { DebouncedInput } from './elements/debounced-input/debounced-input.js';
import { define } from './dom/define.js';
import { inputStrings } from './messages/english.js';
import { addDefaultStrings } from './messages/translate.js';

addDefaultStrings(inputStrings);
registerStyles('debounced-input', { material, cupertino, fluent });
define('debounced-input', DebouncedInput);

declare global {
  interface HTMLElementTagNameMap {
    'debounced-input': DebouncedInput;
  }
}

export type { Validator } from './controllers/form-association/validator.js';
export {
  DebouncedInput,
  type DebouncedInputEvents,
} from './elements/debounced-input/debounced-input.js';
export type { InputType } from './elements/debounced-input/properties.js';

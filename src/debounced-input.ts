import '../themes/debounced-input.js';
import { DebouncedInput } from './elements/debounced-input/debounced-input.js';
import { define } from './elements/shared/define.js';

define('debounced-input', DebouncedInput);

declare global {
  interface HTMLElementTagNameMap {
    'debounced-input': DebouncedInput;
  }
}

export type { Validator } from './controllers/form/validator.js';
export {
  DebouncedInput,
  type DebouncedInputEvents,
} from './elements/debounced-input/debounced-input.js';
export type { InputType } from './elements/debounced-input/properties.js';

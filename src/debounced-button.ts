import '../themes/buttons.js';
import { DebouncedButton } from './elements/debounced-button/debounced-button.js';
import { define } from './elements/shared/define.js';

define('debounced-button', DebouncedButton);

declare global {
  interface HTMLElementTagNameMap {
    'debounced-button': DebouncedButton;
  }
}

export type { ButtonEvents } from './elements/button/button.js';
export { DebouncedButton };

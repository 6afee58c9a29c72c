import cupertino from '../themes/cupertino/debounced-button.css?sheets';
import fluent from '../themes/fluent/debounced-button.css?sheets';
import material from '../themes/material/debounced-button.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { DebouncedButton } from './elements/debounced-button/debounced-button.js';
import { define } from './dom/define.js';

registerStyles('debounced-button', { material, cupertino, fluent });
define('debounced-button', DebouncedButton);

declare global {
  interface HTMLElementTagNameMap {
    'debounced-button': DebouncedButton;
  }
}

export type { ButtonEvents } from './elements/base/button/properties.js';
export {
  DebouncedButton,
  type DebouncedButtonEvents,
} from './elements/debounced-button/debounced-button.js';

import cupertino from '../themes/cupertino/async-checkbox.css?sheets';
import fluent from '../themes/fluent/async-checkbox.css?sheets';
import material from '../themes/material/async-checkbox.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { AsyncCheckbox } from './elements/async-checkbox/async-checkbox.js';
import { define } from './dom/define.js';

registerStyles('async-checkbox', { material, cupertino, fluent });
define('async-checkbox', AsyncCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'async-checkbox': AsyncCheckbox;
  }
}

export { AsyncCheckbox } from './elements/async-checkbox/async-checkbox.js';
export type { ActionEvents as AsyncCheckboxEvents } from './controllers/async-state/action-events.js';

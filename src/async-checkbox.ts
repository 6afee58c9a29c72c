import cupertino from '../themes/cupertino/async-checkbox.css?sheets';
import fluent from '../themes/fluent/async-checkbox.css?sheets';
import material from '../themes/material/async-checkbox.css?sheets';
import { dress } from '../themes/dress.js';
import { AsyncCheckbox } from './elements/async-checkbox/async-checkbox.js';
import { define } from './elements/shared/define.js';

dress('async-checkbox', { material, cupertino, fluent });
define('async-checkbox', AsyncCheckbox);

declare global {
  interface HTMLElementTagNameMap {
    'async-checkbox': AsyncCheckbox;
  }
}

export { AsyncCheckbox } from './elements/async-checkbox/async-checkbox.js';
export type { ActionEvents as AsyncCheckboxEvents } from './controllers/action/action-events.js';

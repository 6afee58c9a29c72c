import cupertino from '../themes/cupertino/async-switch.css?sheets';
import fluent from '../themes/fluent/async-switch.css?sheets';
import material from '../themes/material/async-switch.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { AsyncSwitch } from './elements/async-switch/async-switch.js';
import { define } from './dom/define.js';

registerStyles('async-switch', { material, cupertino, fluent });
define('async-switch', AsyncSwitch);

declare global {
  interface HTMLElementTagNameMap {
    'async-switch': AsyncSwitch;
  }
}

export { AsyncSwitch } from './elements/async-switch/async-switch.js';
export type { ActionEvents as AsyncSwitchEvents } from './controllers/async-state/action-events.js';

import cupertino from '../themes/cupertino/async-button.css?sheets';
import fluent from '../themes/fluent/async-button.css?sheets';
import material from '../themes/material/async-button.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { AsyncButton } from './elements/async-button/async-button.js';
import { define } from './dom/define.js';

registerStyles('async-button', { material, cupertino, fluent });
define('async-button', AsyncButton);

declare global {
  interface HTMLElementTagNameMap {
    'async-button': AsyncButton;
  }
}

export type { ButtonAction, ButtonActionContext } from './elements/async-button/button-action.js';
export { AsyncButton, type AsyncButtonEvents } from './elements/async-button/async-button.js';
export type { ButtonSize, ButtonTone, ButtonVariant } from './elements/base/button/properties.js';
export { AsyncAction, type ActionState } from './actions/async-action.js';

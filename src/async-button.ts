import cupertino from '../themes/cupertino/async-button.css?sheets';
import fluent from '../themes/fluent/async-button.css?sheets';
import material from '../themes/material/async-button.css?sheets';
import { dress } from '../themes/dress.js';
import { AsyncButton } from './elements/async-button/async-button.js';
import { define } from './elements/shared/define.js';

dress('async-button', { material, cupertino, fluent });
define('async-button', AsyncButton);

declare global {
  interface HTMLElementTagNameMap {
    'async-button': AsyncButton;
  }
}

export type { ButtonAction, ButtonActionContext } from './controllers/action/button-action.js';
export { AsyncButton, type AsyncButtonEvents } from './elements/async-button/async-button.js';
export type { ButtonSize, ButtonTone, ButtonVariant } from './elements/shared/button/properties.js';
export { AsyncAction, type ActionState } from './actions/async-action.js';

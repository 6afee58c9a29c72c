import '../themes/buttons.js';
import { AsyncButton } from './elements/async-button/async-button.js';
import { define } from './elements/shared/define.js';

define('async-button', AsyncButton);

declare global {
  interface HTMLElementTagNameMap {
    'async-button': AsyncButton;
  }
}

export type { ButtonAction, ButtonActionContext } from './controllers/action/button-action.js';
export { AsyncButton, type AsyncButtonEvents } from './elements/async-button/async-button.js';
export type { ButtonSize, ButtonVariant } from './elements/button/button.js';
export { AsyncAction, type ActionState } from './controllers/action/async-action.js';

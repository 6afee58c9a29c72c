import cupertino from '../themes/cupertino/async-choice.css?sheets';
import fluent from '../themes/fluent/async-choice.css?sheets';
import material from '../themes/material/async-choice.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { AsyncChoice } from './elements/async-choice/async-choice.js';
import { define } from './dom/define.js';

registerStyles('async-choice', { material, cupertino, fluent });
define('async-choice', AsyncChoice);

declare global {
  interface HTMLElementTagNameMap {
    'async-choice': AsyncChoice;
  }
}

export { AsyncChoice, type ChoiceVariant } from './elements/async-choice/async-choice.js';
export type { ActionEvents as AsyncChoiceEvents } from './controllers/async-state/action-events.js';

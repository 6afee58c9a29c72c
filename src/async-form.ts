import cupertino from '../themes/cupertino/async-form.css?sheets';
import fluent from '../themes/fluent/async-form.css?sheets';
import material from '../themes/material/async-form.css?sheets';
import { dress } from '../themes/dress.js';
import { AsyncForm } from './elements/async-form/async-form.js';
import { define } from './elements/shared/define.js';

dress('async-form', { material, cupertino, fluent });
define('async-form', AsyncForm);

declare global {
  interface HTMLElementTagNameMap {
    'async-form': AsyncForm;
  }
}

export type { FormAction } from './controllers/sending/sender.js';
export { AsyncForm, type FormErrors } from './elements/async-form/async-form.js';
export type { ActionEvents as AsyncFormEvents } from './controllers/action/action-events.js';

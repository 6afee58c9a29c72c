import cupertino from '../themes/cupertino/async-form.css?sheets';
import fluent from '../themes/fluent/async-form.css?sheets';
import material from '../themes/material/async-form.css?sheets';
import { dress } from '../themes/dress.js';
import { AsyncForm } from './elements/async-form/async-form.js';
import { resumeHistory } from './elements/async-form/history.js';
import { define } from './elements/shared/define.js';

dress('async-form', { material, cupertino, fluent });
define('async-form', AsyncForm);
resumeHistory();

declare global {
  interface HTMLElementTagNameMap {
    'async-form': AsyncForm;
  }
}

export {
  AsyncForm,
  type AsyncFormEvents,
  type FormErrors,
} from './elements/async-form/async-form.js';
export type { FormAction } from './elements/async-form/sending/submission.js';

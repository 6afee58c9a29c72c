import cupertino from '../themes/cupertino/async-form.css?sheets';
import fluent from '../themes/fluent/async-form.css?sheets';
import material from '../themes/material/async-form.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { AsyncForm } from './elements/async-form/async-form.js';
import { resumeHistory } from './elements/async-form/history.js';
import { hasSentDraft } from './elements/async-form/next-page.js';
import { toastSource } from './elements/async-form/toast-source.js';
import { define } from './dom/define.js';
import { formStrings } from './messages/english.js';
import { addDefaultStrings } from './messages/translate.js';
import { importToast } from './import-toast.js';

addDefaultStrings(formStrings);
registerStyles('async-form', { material, cupertino, fluent });
define('async-form', AsyncForm);
toastSource.load = importToast;
resumeHistory();
if (globalThis.document && hasSentDraft())
  void import('./elements/async-form/features/draft/draft.js').then(
    (it) => it.settleSentDraft(),
    () => {},
  );

declare global {
  interface HTMLElementTagNameMap {
    'async-form': AsyncForm;
  }
}

export type { FormValues } from './actions/form-values.js';
export type { FormSchema } from './actions/schema-validation.js';
export {
  AsyncForm,
  type AsyncFormEvents,
  type FormErrors,
} from './elements/async-form/async-form.js';
export type { FormAction } from './elements/async-form/request.js';

import cupertino from '../themes/cupertino/async-dialog.css?sheets';
import fluent from '../themes/fluent/async-dialog.css?sheets';
import material from '../themes/material/async-dialog.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import './async-toast.js';
import './confirm.js';
import { AsyncDialog } from './elements/async-dialog/async-dialog.js';
import { define } from './dom/define.js';
import { dialogStrings, formStrings } from './messages/english.js';
import { addDefaultStrings } from './messages/translate.js';

addDefaultStrings(dialogStrings, formStrings);
registerStyles('async-dialog', { material, cupertino, fluent });
define('async-dialog', AsyncDialog);

declare global {
  interface HTMLElementTagNameMap {
    'async-dialog': AsyncDialog;
  }
}

export { AsyncDialog, type AsyncDialogEvents } from './elements/async-dialog/async-dialog.js';

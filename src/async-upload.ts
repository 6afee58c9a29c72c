import cupertino from '../themes/cupertino/async-upload.css?sheets';
import fluent from '../themes/fluent/async-upload.css?sheets';
import material from '../themes/material/async-upload.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { AsyncUpload } from './elements/async-upload/async-upload.js';
import { define } from './dom/define.js';
import { itemStrings, uploadStrings } from './messages/english.js';
import { addDefaultStrings } from './messages/translate.js';

addDefaultStrings(itemStrings, uploadStrings);
registerStyles('async-upload', { material, cupertino, fluent });
define('async-upload', AsyncUpload);

declare global {
  interface HTMLElementTagNameMap {
    'async-upload': AsyncUpload;
  }
}

export { AsyncUpload, type AsyncUploadEvents } from './elements/async-upload/async-upload.js';
export type { UploadAction } from './elements/async-upload/upload-queue.js';

import { AsyncToast } from './elements/async-toast/async-toast.js';
import { define } from './elements/base/define.js';
import './toast.js';

define('async-toast', AsyncToast);

declare global {
  interface HTMLElementTagNameMap {
    'async-toast': AsyncToast;
  }
}

export { AsyncToast };

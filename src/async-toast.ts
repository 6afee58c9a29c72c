import { AsyncToast } from './elements/async-toast/async-toast.js';
import { define } from './dom/define.js';
import './toast.js';

define('async-toast', AsyncToast);

declare global {
  interface HTMLElementTagNameMap {
    'async-toast': AsyncToast;
  }
}

export { AsyncToast };

import cupertino from '../themes/cupertino/attune-toast.css?sheets';
import fluent from '../themes/fluent/attune-toast.css?sheets';
import material from '../themes/material/attune-toast.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { AttuneToast } from './elements/attune-toast/attune-toast.js';
import { define } from './dom/define.js';

registerStyles('attune-toast', { material, cupertino, fluent });
define('attune-toast', AttuneToast);

export type { ToastTone } from './elements/attune-toast/attune-toast.js';
export { showToast, type ToastOptions } from './elements/attune-toast/show-toast.js';

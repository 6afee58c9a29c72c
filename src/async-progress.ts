import cupertino from '../themes/cupertino/async-progress.css?sheets';
import fluent from '../themes/fluent/async-progress.css?sheets';
import material from '../themes/material/async-progress.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { AsyncProgress } from './elements/async-progress/async-progress.js';
import { define } from './dom/define.js';

registerStyles('async-progress', { material, cupertino, fluent });
define('async-progress', AsyncProgress);

declare global {
  interface HTMLElementTagNameMap {
    'async-progress': AsyncProgress;
  }
}

export { AsyncProgress, type ProgressVariant } from './elements/async-progress/async-progress.js';

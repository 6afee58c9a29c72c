import cupertino from '../themes/cupertino/async-progress.css?sheets';
import fluent from '../themes/fluent/async-progress.css?sheets';
import material from '../themes/material/async-progress.css?sheets';
import { dress } from '../themes/dress.js';
import { AsyncProgress } from './elements/async-progress/async-progress.js';
import { define } from './elements/shared/define.js';

dress('async-progress', { material, cupertino, fluent });
define('async-progress', AsyncProgress);

declare global {
  interface HTMLElementTagNameMap {
    'async-progress': AsyncProgress;
  }
}

export { AsyncProgress, type ProgressVariant } from './elements/async-progress/async-progress.js';

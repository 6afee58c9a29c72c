import cupertino from '../themes/cupertino/async-fieldset.css?sheets';
import fluent from '../themes/fluent/async-fieldset.css?sheets';
import material from '../themes/material/async-fieldset.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { AsyncFieldset } from './elements/async-fieldset/async-fieldset.js';
import { define } from './dom/define.js';

registerStyles('async-fieldset', { material, cupertino, fluent });
define('async-fieldset', AsyncFieldset);

declare global {
  interface HTMLElementTagNameMap {
    'async-fieldset': AsyncFieldset;
  }
}

export { AsyncFieldset } from './elements/async-fieldset/async-fieldset.js';

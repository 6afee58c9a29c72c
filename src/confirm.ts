import cupertino from '../themes/cupertino/attune-confirm.css?sheets';
import fluent from '../themes/fluent/attune-confirm.css?sheets';
import material from '../themes/material/attune-confirm.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import './async-button.js';
import { askThrough } from './controllers/press/confirmation.js';
import { showConfirm } from './elements/attune-confirm/show-confirm.js';
import { AttuneConfirm } from './elements/attune-confirm/attune-confirm.js';
import { define } from './dom/define.js';

registerStyles('attune-confirm', { material, cupertino, fluent });
define('attune-confirm', AttuneConfirm);
askThrough(showConfirm);

export type { ConfirmOptions } from './elements/attune-confirm/attune-confirm.js';
export { showConfirm };

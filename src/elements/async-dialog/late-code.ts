import { LateModule } from '../../timing/late-module.js';

/** A dialog fetches it as it connects, so that it is there by the first opening. */
export const lateCode = new LateModule('the code for dialogs', () => import('./when-open.js'));

/** Likewise, if it fetches its form or refreshes the page behind. */
export const pageCode = new LateModule('the code for pages', () => import('./pages.js'));

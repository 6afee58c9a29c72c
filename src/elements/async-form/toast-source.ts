import type { showToast } from '../attune-toast/show-toast.js';

/** The entry point sets it, since only that knows the skins in which to load the toast. */
export const toastSource: { load?(anchor: Element): Promise<{ showToast: typeof showToast }> } = {};

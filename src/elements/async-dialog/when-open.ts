// What only a dialog that has been opened needs.
export { fetchPage } from './fetching.js';
export { pinActions } from './pinned-actions.js';
export { refreshPage } from './refresh.js';
export { watchSheetDrag } from './sheet-drag.js';

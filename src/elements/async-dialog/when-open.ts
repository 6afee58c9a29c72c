// What only a dialog that has been opened needs.
export { pinActions } from './pinned-actions.js';
export { watchSheetDrag } from './sheet-drag.js';

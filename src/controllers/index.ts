export { ActionController } from './action/action.js';
export {
  AsyncAction,
  type ActionChange,
  type ActionContext,
  type ActionState,
  type ActionTask,
  type AsyncActionOptions,
} from './action/async-action.js';
export { DebounceController } from './debounce.js';
export { FormController } from './form/form.js';
export { OverlayController, type OverlayLayout, type OverlaySettings } from './overlay/overlay.js';
export { ListboxController } from './search/listbox.js';
export { SearchController, type SearchSettings, type SearchSource } from './search/search.js';
export { SkinController } from './skin.js';

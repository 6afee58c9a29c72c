export { ActionController } from './async-state/action.js';
export {
  AsyncAction,
  type ActionChange,
  type ActionContext,
  type ActionState,
  type ActionTask,
  type AsyncActionOptions,
} from '../actions/async-action.js';
export { DebounceController } from './async-state/debounce.js';
export { SearchController, type SearchSettings } from './combobox/search.js';
export type { PageRequest, SearchSource } from '../search/data/search-data.js';

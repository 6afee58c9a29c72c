export { ActionController } from './action/action.js';
export {
  AsyncAction,
  type ActionChange,
  type ActionContext,
  type ActionState,
  type ActionTask,
  type AsyncActionOptions,
} from '../actions/async-action.js';
export { DebounceController } from './debounce.js';
export { SearchController, type SearchSettings } from './search/search.js';
export type { PageRequest, SearchSource } from '../search/data/search-data.js';

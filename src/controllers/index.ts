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
export { SearchController, type SearchSettings } from './search/search.js';
export type { SearchSource } from '../search/sources.js';

// What only a list needs. The modules in late/ stand in for these until they have come.
export { keepAt } from '../controllers/overlay/position.js';
export { askRemote, loadLocal } from '../search/data/sources.js';

export { registerSkin, type IconName, type SearchView, type SkinDefinition } from './registry.js';

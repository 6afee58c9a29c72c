export type { IconName, SearchView, SkinDefinition } from './definition.js';
export { registerSkin } from './registry.js';

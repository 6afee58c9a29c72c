import type { SkinDefinition } from '../../src/skins/definition.js';

export const fluent: SkinDefinition = {
  searchView: { narrow: 'docked', wide: 'docked' },
};

import type { SkinDefinition } from '../../src/skins/definition.js';

export const fluent: SkinDefinition = {
  toastLimit: 3,
  searchView: { narrow: 'docked', wide: 'docked' },
};

import type { SkinDefinition } from '../../src/skins/definition.js';

export const material: SkinDefinition = {
  searchView: { narrow: 'fullscreen', wide: 'docked' },
  ripple: true,
  confirmButtons: { cancel: 'text', confirm: 'text' },
};

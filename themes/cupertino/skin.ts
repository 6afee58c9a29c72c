import type { SkinDefinition } from '../../src/skins/definition.js';

const EIGHT_SPOKES =
  'M12 2v4m0 12v4M2 12h4m12 0h4M5 5l2.8 2.8m8.4 8.4L19 19M5 19l2.8-2.8m8.4-8.4L19 5';
const CROSS = 'm5 5 14 14m0-14L5 19';

export const cupertino: SkinDefinition = {
  confirmButtons: { cancel: 'tonal', confirm: 'filled' },
  searchView: { narrow: 'fullscreen', wide: 'docked' },
  icons: { spinner: EIGHT_SPOKES, back: CROSS },
};

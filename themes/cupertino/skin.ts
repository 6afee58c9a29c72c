import type { SkinDefinition } from '../../src/skins/definition.js';
import { buttonStyles, inputStyles, searchStyles } from '../shared/styles.js';
import button from './button.css?inline';
import field from './field.css?inline';
import input from './input.css?inline';
import search from './search.css?inline';
import tokens from './tokens.css?inline';

/** Eight spokes. */
const icons = {
  spinner: 'M12 2v4m0 12v4M2 12h4m12 0h4M5 5l2.8 2.8m8.4 8.4L19 19M5 19l2.8-2.8m8.4-8.4L19 5',
};

export const buttons = (): SkinDefinition => ({ styles: buttonStyles(tokens, button), icons });

export const debouncedInput = (): SkinDefinition => ({
  styles: inputStyles(tokens, field, input),
  icons,
});

export const searchAnchor = (): SkinDefinition => ({
  styles: searchStyles(tokens, field, search),
  searchView: { narrow: 'fullscreen', wide: 'docked' },
  icons,
});

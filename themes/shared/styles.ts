// The sheets that all three skins start from. Each kind of element has a function of its own, so
// that a bundle with one element holds no styles for the others.
import type { SkinDefinition } from '../../src/skins/definition.js';
import button from './button.css?inline';
import field from './field.css?inline';
import palette from './palette.css?inline';
import search from './search.css?inline';

type Styles = SkinDefinition['styles'];

export function buttonStyles(...own: string[]): Styles {
  const sheets = [palette, button, ...own];
  return { 'async-button': sheets, 'debounced-button': sheets };
}

export const inputStyles = (...own: string[]): Styles => ({
  'debounced-input': [palette, field, ...own],
});

export const searchStyles = (...own: string[]): Styles => ({
  'search-anchor': [palette, field, search, ...own],
});

import { registerSkin } from 'attune-elements';
import css from './poster.css?inline';

export function registerPoster() {
  registerSkin('poster', {
    styles: {
      'async-button': css,
      'debounced-button': css,
      'debounced-input': css,
      'search-anchor': css,
    },
    searchView: { narrow: 'fullscreen', wide: 'docked' },
  });
}

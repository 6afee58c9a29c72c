import { registerSkin } from 'attune-elements';
import base from './poster/base.css?inline';
import controls from './poster/controls.css?inline';
import gauge from './poster/gauge.css?inline';
import groups from './poster/groups.css?inline';
import notices from './poster/notices.css?inline';
import select from './poster/select.css?inline';
import toggle from './poster/switch.css?inline';

export function registerPoster() {
  registerSkin('poster', {
    styles: {
      'async-button': base,
      'debounced-button': base,
      'debounced-input': base,
      'search-anchor': base,
      'search-select': [base, select],
      'async-checkbox': [base, controls],
      'async-choice': [base, controls],
      'async-switch': [base, controls, toggle],
      'debounced-slider': [base, controls, gauge],
      'async-progress': [base, gauge],
      'async-upload': [base, groups],
      'async-fieldset': [base, groups],
      'async-form': [base, notices],
      'async-dialog': [base, notices],
      'attune-toast': [base, notices],
      'attune-confirm': [base, notices],
    },
    searchView: { narrow: 'fullscreen', wide: 'docked' },
  });
}

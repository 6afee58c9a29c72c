import cupertino from '../themes/cupertino/debounced-slider.css?sheets';
import fluent from '../themes/fluent/debounced-slider.css?sheets';
import material from '../themes/material/debounced-slider.css?sheets';
import { registerStyles } from '../themes/register-styles.js';
import { DebouncedSlider } from './elements/debounced-slider/debounced-slider.js';
import { define } from './dom/define.js';

registerStyles('debounced-slider', { material, cupertino, fluent });
define('debounced-slider', DebouncedSlider);

declare global {
  interface HTMLElementTagNameMap {
    'debounced-slider': DebouncedSlider;
  }
}

export {
  DebouncedSlider,
  type DebouncedSliderEvents,
} from './elements/debounced-slider/debounced-slider.js';

import type { CSSResultOrNative } from 'lit';
import { check, checkChoice, checkKeys } from '../checks/arguments.js';

const TAGS = [
  'async-button',
  'async-checkbox',
  'async-choice',
  'async-dialog',
  'async-fieldset',
  'async-form',
  'async-progress',
  'async-switch',
  'async-upload',
  'attune-confirm',
  'attune-toast',
  'debounced-button',
  'debounced-input',
  'debounced-slider',
  'search-anchor',
  'search-select',
] as const;
const ICONS = [
  'back',
  'clear',
  'conceal',
  'error',
  'expand',
  'file',
  'history',
  'remove',
  'reveal',
  'search',
  'spinner',
  'stop',
  'success',
] as const;

export type SkinTag = (typeof TAGS)[number];
export type IconName = (typeof ICONS)[number];
export type ButtonVariant = 'filled' | 'tonal' | 'elevated' | 'outlined' | 'text';
export type SearchView = 'fullscreen' | 'docked' | 'inline';

/** CSS text, a Lit `css` result or a constructed sheet. */
export type SkinStyle = string | CSSResultOrNative;

export interface SkinDefinition {
  /** A skin whose styles and declarations come first. */
  extends?: string;
  styles?: Partial<Record<SkinTag, SkinStyle | SkinStyle[]>>;
  /** SVG path data on a 24 × 24 grid, drawn as strokes. */
  icons?: Partial<Record<IconName, string>>;
  /** What `view="auto"` means on a narrow and on a wide viewport. Default: docked. */
  searchView?: { narrow: SearchView; wide: SearchView };
  /** Whether a press adds the `ripple` part at the pointer. */
  ripple?: boolean;
  /** How many toasts show at once. The others wait. Default: 1. */
  toastLimit?: number;
  /** The `variant` of each button of a confirm dialog. Default: `outlined` and `filled`. */
  confirmButtons?: { cancel: ButtonVariant; confirm: ButtonVariant };
}

export function checkDefinition(definition: SkinDefinition): void {
  checkKeys(
    'the skin',
    definition,
    'extends, styles, icons, searchView, ripple, toastLimit, confirmButtons',
  );
  const {
    extends: base = '',
    styles = {},
    icons = {},
    searchView,
    toastLimit = 1,
    confirmButtons = {},
  } = definition;
  check(typeof base === 'string', 'extends', 'the name of a skin', base);
  check(toastLimit >= 1, 'toastLimit', '1 or more', toastLimit);
  checkKeys('confirmButtons', confirmButtons, 'cancel, confirm');
  checkKeys('styles', styles, TAGS.join(', '));
  checkKeys('icons', icons, ICONS.join(', '));
  for (const style of Object.values(styles).flatMap((it) => it ?? [])) {
    const isCss =
      typeof style === 'string' || 'cssText' in Object(style) || 'cssRules' in Object(style);
    check(isCss, 'A style', 'CSS text, a css result or a CSSStyleSheet', style);
  }
  for (const width of searchView ? (['narrow', 'wide'] as const) : []) {
    checkChoice(`searchView.${width}`, searchView![width], 'fullscreen, docked, inline');
  }
}

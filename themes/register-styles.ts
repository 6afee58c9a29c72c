import type { SkinTag } from '../src/skins/definition.js';
import { addBuiltInSheet, registerBuiltIn } from '../src/skins/registry.js';
import { cupertino } from './cupertino/skin.js';
import { fluent } from './fluent/skin.js';
import { material } from './material/skin.js';

const SKINS = { material, cupertino, fluent };

for (const [name, definition] of Object.entries(SKINS)) registerBuiltIn(name, definition);

try {
  // A colour in a gradient can fade only as a typed variable, which no shadow root may declare.
  const overlay = { name: '--_attune-overlay', syntax: '<color>', initialValue: 'transparent' };
  CSS.registerProperty({ ...overlay, inherits: false });
} catch {
  // There is no DOM, or another copy of the script came first.
}

/** Gives an element its sheets in each built-in skin: as one, since each shadow root pays for each. */
export function registerStyles(tag: SkinTag, sheets: Record<keyof typeof SKINS, string[]>): void {
  for (const [name, styles] of Object.entries(sheets)) {
    // An entry point for one skin is built with no sheets for the others.
    if (styles.length) addBuiltInSheet(name, tag, styles.join(''));
  }
}

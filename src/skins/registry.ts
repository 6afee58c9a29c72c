import { unsafeCSS, type CSSResultOrNative } from 'lit';
import { check, isObject } from '../timing/checks.js';
import { skinName } from './platform.js';

export type SkinTag = 'async-button' | 'debounced-button' | 'debounced-input' | 'search-anchor';
export type SearchView = 'fullscreen' | 'docked' | 'inline';
export type IconName =
  | 'back'
  | 'clear'
  | 'conceal'
  | 'error'
  | 'history'
  | 'remove'
  | 'reveal'
  | 'search'
  | 'spinner'
  | 'stop'
  | 'success';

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
}

/** What one kind of element needs from one skin. */
export interface Skin extends Omit<SkinDefinition, 'extends' | 'styles'> {
  name: string;
  styles: CSSResultOrNative[];
}

const definitions = new Map<string, SkinDefinition[]>([['none', []]]);
const resolved = new Map<string, Skin>();
const sheets = new Map<SkinStyle, CSSResultOrNative>();

/** Called after each registration. */
export const skinListeners = new Set<() => void>();

/** Adds a skin, or adds to one. Elements that already ask for it change at once. */
export function registerSkin(name: string, definition: SkinDefinition): void {
  check(typeof name === 'string' && !!name.trim(), 'The skin name', 'a word', name);
  check(isObject(definition), 'The skin', 'an object', definition);
  const key = skinName(name);
  definitions.set(key, [...(definitions.get(key) ?? []), definition]);
  resolved.clear();
  for (const listener of skinListeners) listener();
}

export const hasSkin = (name: string): boolean => definitions.has(name);

export function resolveSkin(name: string, tag: SkinTag): Skin {
  const key = `${tag} ${name}`;
  if (!resolved.has(key)) {
    const skin: Skin = { name, styles: [] };
    for (const { styles, icons, ...declarations } of lineage(name, new Set())) {
      Object.assign(skin, declarations, { icons: { ...skin.icons, ...icons } });
      skin.styles.push(...[styles?.[tag] ?? []].flat().map(toSheet));
    }
    resolved.set(key, skin);
  }
  return resolved.get(key)!;
}

function lineage(name: string, seen: Set<string>): SkinDefinition[] {
  if (seen.has(name)) return [];
  seen.add(name);
  return (definitions.get(name) ?? []).flatMap((definition) => [
    ...(definition.extends ? lineage(skinName(definition.extends), seen) : []),
    definition,
  ]);
}

/** The same text always gives the same sheet, so it is parsed once for all elements. */
function toSheet(style: SkinStyle): CSSResultOrNative {
  if (!sheets.has(style)) sheets.set(style, typeof style === 'string' ? unsafeCSS(style) : style);
  return sheets.get(style)!;
}

import { unsafeCSS, type CSSResultOrNative } from 'lit';
import { check } from '../checks/arguments.js';
import {
  checkDefinition,
  type SkinDefinition,
  type SkinStyle,
  type SkinTag,
} from './definition.js';
import { skinName } from './platform.js';

/** What one kind of element needs from one skin. */
export interface Skin extends Omit<SkinDefinition, 'extends' | 'styles'> {
  name: string;
  /** A skin that it extends and that is not registered, if any. */
  missing?: string;
  /** A built-in skin that it is or extends, and whose sheets for this element have not been loaded. */
  unloaded?: string;
  styles: CSSResultOrNative[];
}

const definitions = new Map<string, SkinDefinition[]>([['none', []]]);
/** The sheets of each built-in skin, as far as they have been loaded. */
const builtInSheets = new Map<string, Partial<Record<SkinTag, string>>>();
const resolved = new Map<string, Skin>();
const sheets = new Map<SkinStyle, CSSResultOrNative>();

/** Called after each registration. */
export const skinListeners = new Set<() => void>();

/** The loader sets `fetch`, which then hears of the sheets that an element lacks. */
export const sheetSource: { fetch?: (skin: string, tag: SkinTag) => void } = {};

/** Adds a skin, or adds to one. Elements that already ask for it change at once. */
export function registerSkin(name: string, definition: SkinDefinition): void {
  check(typeof name === 'string' && !!name.trim(), 'The skin name', 'a word', name);
  checkDefinition(definition);
  const key = skinName(name);
  definitions.set(key, [...(definitions.get(key) ?? []), definition]);
  announce();
}

/** Starts a built-in skin. Its sheets come element by element, and stay ahead of a user's. */
export function registerBuiltIn(name: string, definition: SkinDefinition): void {
  const styles = {};
  builtInSheets.set(name, styles);
  definitions.set(name, [{ ...definition, styles }, ...(definitions.get(name) ?? [])]);
}

export function addBuiltInSheet(name: string, tag: SkinTag, text: string): void {
  builtInSheets.get(name)![tag] = text;
  announce();
}

/** A built-in skin whose sheets for an element are there. */
export const loadedSkin = (tag: SkinTag): string | undefined =>
  [...builtInSheets].find(([, styles]) => styles[tag])?.[0];

function announce(): void {
  resolved.clear();
  for (const listener of skinListeners) listener();
}

export const hasSkin = (name: string): boolean => definitions.has(name);

export function resolveSkin(name: string, tag: SkinTag): Skin {
  const key = `${tag} ${name}`;
  if (!resolved.has(key)) {
    const skin: Skin = { name, styles: [] };
    const ancestors = new Set<string>();
    for (const { styles, icons, ...declarations } of lineage(name, ancestors)) {
      Object.assign(skin, declarations, { icons: { ...skin.icons, ...icons } });
      skin.styles.push(...[styles?.[tag] ?? []].flat().map(toSheet));
    }
    skin.missing = [...ancestors].find((ancestor) => !hasSkin(ancestor));
    skin.unloaded = [...ancestors].find(
      (it) => builtInSheets.has(it) && !builtInSheets.get(it)![tag],
    );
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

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
  checkDefinition(definition);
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
    const ancestors = new Set<string>();
    for (const { styles, icons, ...declarations } of lineage(name, ancestors)) {
      Object.assign(skin, declarations, { icons: { ...skin.icons, ...icons } });
      skin.styles.push(...[styles?.[tag] ?? []].flat().map(toSheet));
    }
    skin.missing = [...ancestors].find((ancestor) => !hasSkin(ancestor));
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

import { readdirSync } from 'node:fs';

/** Every element. Its folder is what makes it one. */
export const TAGS = readdirSync('src/elements')
  .filter((folder) => folder !== 'base')
  .sort();

export const SKINS = readdirSync('themes', { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== 'shared')
  .map(({ name }) => name);

/** Toasts and confirm dialogs are made by a function, and never written in a page. */
export const isImperative = (tag) => tag.startsWith('attune-');

/** The name of an element's entry point. */
export const entryOf = (tag) => tag.replace('attune-', '');

/** A flash message shows as a toast, and has no look of its own. */
export const hasSkin = (tag) => tag !== 'async-toast';

import type { SearchView } from '../../skins/definition.js';

export interface OverlayLayout {
  view: SearchView;
  /** What is docked, or moved into the dialog. */
  content: HTMLElement;
  /** What it docks to, or grows from. */
  anchor: Element;
  dialog: HTMLDialogElement;
}

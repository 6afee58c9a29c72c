import type { SearchView } from '../../skins/definition.js';

export interface OverlayLayout {
  view: SearchView;
  /** What is docked, or rendered in the dialog. */
  content: HTMLElement;
  /** Holds the content while that is in the page. */
  home: HTMLElement;
  /** What it docks to, or grows from. */
  anchor: Element;
  dialog: HTMLDialogElement;
  /** It has closed, and only stays in place to move out. */
  isLeaving: boolean;
}

/** Content that has been taken out of the page's flow. */
export interface Placement {
  /** Says whether it is open, or is on its way out. */
  setOpen?(isOpen: boolean): void;
  undo(): void;
}

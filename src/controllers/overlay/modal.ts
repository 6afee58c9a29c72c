import { avoidKeyboard } from './keyboard.js';
import type { OverlayLayout, Placement } from './layout.js';

/** Keeps the room that the content takes in the page, and tells the dialog where it grows from. */
export function holdPlace({ home, dialog, anchor }: OverlayLayout): void {
  const { left, top, width, height } = anchor.getBoundingClientRect();
  dialog.style.setProperty('--attune-search-origin-x', `${left + width / 2}px`);
  dialog.style.setProperty('--attune-search-origin-y', `${top + height / 2}px`);
  dialog.style.setProperty('--attune-search-origin-width', `${width}px`);
  dialog.style.setProperty('--attune-search-origin-height', `${height}px`);
  home.style.height = getComputedStyle(home).height;
}

/** Keeps a dialog on top that no longer blocks the page. Being inert, it does not take the focus. */
export function linger(dialog: HTMLDialogElement): void {
  dialog.inert = true;
  dialog.popover = 'manual';
  dialog.showPopover?.();
  dialog.inert = false;
}

/** Shows the dialog, which is a modal while it is open. */
export function makeModal({ home, dialog }: OverlayLayout): Placement {
  let release: (() => void) | undefined;
  const stopAvoiding = avoidKeyboard(dialog);
  return {
    setOpen(isOpen) {
      release?.();
      dialog.removeAttribute('popover');
      release = isOpen ? block(dialog) : undefined;
      if (!isOpen) linger(dialog);
    },
    undo() {
      stopAvoiding();
      release?.();
      dialog.removeAttribute('popover');
      home.style.height = '';
    },
  };
}

/** Shows a modal. Returns a function that closes it, and puts the page's scroll position back. */
function block(dialog: HTMLDialogElement): () => void {
  const { scrollX, scrollY } = window;
  dialog.showModal?.();
  return () => {
    dialog.close?.();
    if (scrollY !== window.scrollY || scrollX !== window.scrollX) {
      scrollTo({ left: scrollX, top: scrollY, behavior: 'instant' });
    }
  };
}

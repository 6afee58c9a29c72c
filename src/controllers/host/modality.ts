import type { ReactiveController } from 'lit';

const TYPES = ['pointerdown', 'keydown'];

let isByPointer = false;
let watchers = 0;

function note(event: Event): void {
  const { key, code, ctrlKey, metaKey } = event as KeyboardEvent;
  // An on-screen keyboard sends letters and Enter, and none of these.
  if (code === 'Tab' || /^(Escape|ArrowUp|ArrowDown)$/.test(key) || ctrlKey || metaKey)
    isByPointer = false;
  else if (event.type === 'pointerdown') isByPointer = true;
}

/** Keeps `usesPointer()` true to the facts while any of its hosts is on the page. */
export const modalityWatch: ReactiveController = {
  hostConnected() {
    if (!watchers++) for (const type of TYPES) document.addEventListener(type, note, true);
  },
  hostDisconnected() {
    if (--watchers) return;
    for (const type of TYPES) document.removeEventListener(type, note, true);
    isByPointer = false;
  },
};

/** Whether the user last moved about by pointer. A text field matches `:focus-visible` even then. */
export const usesPointer = (): boolean => isByPointer;

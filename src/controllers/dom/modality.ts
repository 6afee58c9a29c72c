let isByPointer = false;
let isWatching = false;

function note(event: Event): void {
  const { key, ctrlKey, metaKey } = event as KeyboardEvent;
  // An on-screen keyboard sends letters and Enter, and none of these.
  if (key === 'Tab' || key === 'Escape' || ctrlKey || metaKey) isByPointer = false;
  else if (event.type === 'pointerdown') isByPointer = true;
}

export function watchModality(): void {
  if (isWatching) return;
  isWatching = true;
  for (const type of ['pointerdown', 'keydown']) document.addEventListener(type, note, true);
}

/** Whether the user last moved about by pointer. A text field matches `:focus-visible` even then. */
export const usesPointer = (): boolean => isByPointer;

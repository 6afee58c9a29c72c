import { byDefault, isComposing } from '../../dom/events.js';
import type { ActiveRowController } from './active-row.js';

export interface ComboboxCommands {
  /** Opens the list and renders it at once, so that the same key can move into it. */
  open(): void;
  dismiss(): void;
  /** Enter was pressed, and no active row is rendered. */
  submit(): void;
  /** Removes the active row if it can be removed, and tells whether it did. */
  removeActive(): boolean;
  /** A key would move past the last row. Tells whether more are on their way. */
  loadMore(): boolean;
}

function submitOnce(enter: KeyboardEvent, commands: ComboboxCommands): void {
  enter.preventDefault();
  if (!enter.repeat) commands.submit();
}

/** The keys of the ARIA combobox pattern, but for Escape, which is the overlay's. */
export function handleComboboxKey(
  event: KeyboardEvent,
  active: ActiveRowController,
  commands: ComboboxCommands,
): void {
  if (isComposing(event)) return;
  const { key, altKey, ctrlKey, metaKey } = event;
  const row = active.element as HTMLAnchorElement | undefined;
  switch (key) {
    case 'ArrowDown':
    case 'ArrowUp':
      event.preventDefault();
      if (altKey && key === 'ArrowUp') return commands.dismiss();
      commands.open();
      break;
    case 'Enter':
      // As in a native field, a listener may keep Enter from submitting.
      if (!row) return byDefault(event, () => submitOnce(event, commands));
      event.preventDefault();
      if (event.repeat) return;
      if (row.href && (ctrlKey || metaKey)) window.open(row.href, '_blank', 'noopener');
      else row.click();
      return;
    case 'Delete':
      if (commands.removeActive()) event.preventDefault();
      return;
    case 'Home':
    case 'End':
    case 'ArrowLeft':
    case 'ArrowRight':
      return active.activate(-1);
  }
  active.handleKey(event, commands.loadMore);
}

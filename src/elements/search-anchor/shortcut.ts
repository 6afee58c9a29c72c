import type { ReactiveController } from 'lit';
import type { ElementHost } from '../../controllers/host/host.js';
import { holdsFocus } from '../../dom/focus.js';
import { deviceSkin } from '../../skins/platform.js';

export const SHORTCUT = /^((mod|ctrl|meta|alt|shift)\+)*(.|[a-z]\w+)$/i;

function matches(event: KeyboardEvent, shortcut: string): boolean {
  const names = shortcut.toLowerCase().split(/\+(?!$)/);
  const key = names.pop()!.replace(/^space$/, ' ');
  if (names.includes('mod')) names.push(deviceSkin() === 'cupertino' ? 'meta' : 'ctrl');
  // Some layouts need Shift for a symbol, and on others a letter's key gives another alphabet.
  const modifiers = /^\W$/.test(key)
    ? (['ctrl', 'meta', 'alt'] as const)
    : (['ctrl', 'meta', 'alt', 'shift'] as const);
  const pressed = /^[ -~]+$/.test(event.key) ? event.key : event.code?.replace('Key', '');
  const target = event.composedPath()[0] as HTMLElement;
  const isTyping = target.isContentEditable || target.matches?.('input, textarea, select');
  return (
    pressed?.toLowerCase() === key &&
    modifiers.every((name) => event[`${name}Key`] === names.includes(name)) &&
    (!isTyping || event.ctrlKey || event.metaKey || event.altKey)
  );
}

interface ShortcutHost extends ElementHost {
  shortcut: string;
  open: boolean;
  show(): void;
  close(): void;
  select(): void;
}

/** Opens its host at a key combination, such as `mod+k`, anywhere on the page. */
export class ShortcutController implements ReactiveController {
  readonly #host: ShortcutHost;

  constructor(host: ShortcutHost) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate(): void {
    if (this.#host.shortcut && this.#host.isConnected) addEventListener('keydown', this);
    else removeEventListener('keydown', this);
  }

  hostDisconnected(): void {
    removeEventListener('keydown', this);
  }

  handleEvent(event: KeyboardEvent): void {
    const host = this.#host;
    if (event.defaultPrevented || !matches(event, host.shortcut)) return;
    host.show();
    // Hidden, or behind a modal, it cannot take the focus, and leaves the key to another.
    if (!holdsFocus(host)) host.close();
    if (!host.open) return;
    event.preventDefault();
    host.select();
  }
}

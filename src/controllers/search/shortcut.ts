import type { ReactiveController } from 'lit';
import { deviceSkin } from '../../skins/platform.js';
import type { ElementHost } from '../host.js';

export const SHORTCUT = /^((mod|ctrl|meta|alt|shift)\+)*(.|[a-z]\w+)$/i;

function matches(event: KeyboardEvent, shortcut: string): boolean {
  const names = shortcut.toLowerCase().split(/\+(?!$)/);
  const key = names.pop()!.replace('space', ' ');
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

/** Listens on the whole page for a key combination such as `mod+k`. */
export class ShortcutController implements ReactiveController {
  readonly #host: ElementHost & { shortcut: string };
  readonly #onPress: () => boolean;

  /** `onPress` tells whether it used the key. */
  constructor(host: ElementHost & { shortcut: string }, onPress: () => boolean) {
    this.#host = host;
    this.#onPress = onPress;
    host.addController(this);
  }

  hostUpdate(): void {
    if (this.#host.shortcut && this.#host.isConnected) addEventListener('keydown', this);
    else this.hostDisconnected();
  }

  hostDisconnected(): void {
    removeEventListener('keydown', this);
  }

  handleEvent(event: KeyboardEvent): void {
    if (event.defaultPrevented || !matches(event, this.#host.shortcut)) return;
    if (this.#onPress()) event.preventDefault();
  }
}

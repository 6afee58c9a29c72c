import type { ReactiveController } from 'lit';
import type { MessageKey } from '../messages/english.js';
import { translate, type MessageValues } from '../messages/registry.js';
import { inherited, unwatchAncestry, watchAncestry } from './ancestry.js';
import type { ElementHost } from './host.js';

/** Gives built-in words in the language of the nearest `lang`. */
export class MessagesController implements ReactiveController {
  readonly #host: ElementHost;

  constructor(host: ElementHost) {
    this.#host = host;
    host.addController(this);
  }

  get(key: MessageKey, values?: MessageValues): string {
    return translate(inherited(this.#host, 'lang'), key, values);
  }

  hostConnected(): void {
    watchAncestry(this.#refresh);
    this.#refresh();
  }

  hostDisconnected(): void {
    unwatchAncestry(this.#refresh);
  }

  readonly #refresh = () => this.#host.requestUpdate();
}

import type { MessageKey } from '../../messages/english.js';
import { translate, type MessageValues } from '../../messages/translate.js';
import { inherited } from './ancestry.js';

/** Gives built-in words in the language of the nearest `lang`. */
export class Localizer {
  readonly #host: Element;

  constructor(host: Element) {
    this.#host = host;
  }

  get(key: MessageKey, values?: MessageValues): string {
    return translate(inherited(this.#host, 'lang'), key, values);
  }
}

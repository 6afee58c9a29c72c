import { check, checkKeys } from '../checks/arguments.js';
import { english, type Messages } from './english.js';
import { messageListeners, tables } from './translate.js';

/** Adds or replaces built-in words for a language, such as `pt` or `pt-BR`. */
export function registerMessages(lang: string, messages: Messages): void {
  check(
    /^[a-z]{2,3}(-[a-z\d]{1,8})*$/i.test(lang),
    'The language',
    'a tag such as pt or pt-BR',
    lang,
  );
  checkKeys('messages', messages, Object.keys(english).join(', '));
  const key = lang.toLowerCase();
  const given = Object.entries(messages).filter(([, message]) => message != null);
  for (const [name, message] of given) {
    const text = typeof message === 'object' ? message.other : message;
    check(typeof text === 'string', name, 'text, or plural forms that include "other"', message);
  }
  tables.set(key, { ...tables.get(key), ...Object.fromEntries(given) });
  for (const listener of messageListeners) listener();
}

import { check, checkKeys } from '../checks/arguments.js';
import { english, type MessageKey, type Messages } from './english.js';

export type MessageValues = { query?: string; count?: number };

const tables = new Map<string, Messages>([['en', english]]);

/** Called after each registration. */
export const messageListeners = new Set<() => void>();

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

/** Looks in `pt-br`, then `pt`, then English. */
export function translate(lang: string, key: MessageKey, values: MessageValues = {}): string {
  const { query, count = 0 } = values;
  const tag = lang.toLowerCase();
  const message = tables.get(tag)?.[key];
  if (message === undefined) return translate(/(.+)[-_]/.exec(tag)?.[1] ?? 'en', key, values);
  const text =
    typeof message === 'string'
      ? message
      : (message[new Intl.PluralRules(tag).select(count)] ?? message.other);
  return text.replace(/{(query|count)}/g, (_, name) =>
    name === 'query' ? `${query}` : count.toLocaleString(tag),
  );
}

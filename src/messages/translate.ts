import { commonStrings } from './common.js';
import type { MessageKey, Messages } from './english.js';

export type MessageValues = { query?: string; count?: number };

/** By language, in lower case. */
export const tables = new Map<string, Messages>();
const defaults: Messages = { ...commonStrings };

/** Adds an element's own English strings. */
export function addDefaultStrings(...strings: Messages[]): void {
  Object.assign(defaults, ...strings);
}

/** Called after each registration. */
export const messageListeners = new Set<() => void>();

/** Looks in `pt-br`, then `pt`, then English. */
export function translate(lang: string, key: MessageKey, values: MessageValues = {}): string {
  const { query, count = 0 } = values;
  const tag = lang.toLowerCase();
  const message = tables.get(tag)?.[key] ?? (tag === 'en' ? (defaults[key] ?? key) : undefined);
  if (message === undefined) return translate(/(.+)[-_]/.exec(tag)?.[1] ?? 'en', key, values);
  const text =
    typeof message === 'string'
      ? message
      : (message[new Intl.PluralRules(tag).select(count)] ?? message.other);
  return text.replace(/{(query|count)}/g, (_, name) =>
    name === 'query' ? `${query}` : count.toLocaleString(tag),
  );
}

// The errors that a server lists above all of a form's fields.
import { closest } from '../../../../dom/element-methods.js';
import { errorMarkup } from '../../../../interop/error-markup.js';
import { humanize, railsErrorBoxIn, REJECTED_BY_RAILS } from '../../../../interop/stock-fields.js';
import { nameOf } from '../../fields.js';
import { isHiddenInMarkup, isPlain, messagesIn, tidyText } from './nodes.js';
import type { StockField } from './stock-fields.js';

export interface FormErrors {
  /** The server's lists, all of whose messages are here. */
  lists: Element[];
  byField: Map<StockField, string[]>;
  /** Those about no one field. */
  general: string[];
}

/** A full message starts with its field's name. "Title tag is…" is not about "Title". */
function subjectOf(message: string, names: [string, StockField][]): StockField | undefined {
  const text = message.toLowerCase();
  // Not every script has spaces between its words.
  const endsWord = (name: string) => !/^\p{Cased}{2}/u.test(text.slice(name.length - 1));
  return names.find(([name]) => text.startsWith(name) && endsWord(name))?.[1];
}

/** `labels` has the fields that can show a message, each with its label's text. */
export function formErrorsIn(form: Element, labels: Map<StockField, string>): FormErrors {
  const railsBox = railsErrorBoxIn(form);
  const first = form.querySelector('input:not([type=hidden]), select, textarea');
  // A list further down is about a row of a formset, and stays by it.
  const isAbove = (list: Element) =>
    !!first && !!(list.compareDocumentPosition(first) & Node.DOCUMENT_POSITION_FOLLOWING);
  const lists = [
    ...new Set([...form.querySelectorAll(errorMarkup('summary')), railsBox ?? []].flat()),
  ].filter(
    (list) =>
      isAbove(list) && isPlain(list) && !isHiddenInMarkup(list) && !closest(list, '[data-native]'),
  );
  const errors: FormErrors = { lists, byField: new Map(), general: [] };
  if (!lists.length) return errors;
  const names = [...labels]
    .filter(([{ controls }]) => closest(controls[0], REJECTED_BY_RAILS))
    .flatMap(([field, label]) =>
      [label, humanize(nameOf(field.controls[0]))]
        .filter(Boolean)
        .map((name): [string, StockField] => [name.toLowerCase(), field]),
    )
    .sort(([a], [b]) => b.length - a.length);
  for (const list of lists) {
    // The heading of Rails' box only counts the messages.
    const items = list === railsBox ? [...list.querySelectorAll('li')].map(tidyText) : [];
    for (const message of items.length ? items : messagesIn(list)) {
      const field = subjectOf(message, names);
      if (field) errors.byField.set(field, [...(errors.byField.get(field) ?? []), message]);
      else errors.general.push(message);
    }
  }
  return errors;
}

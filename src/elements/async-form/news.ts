// What a form tells a screen reader.
import { problemKey, type News } from '../../controllers/announcer/announcer.js';
import { announcer } from '../../controllers/announcer/page-announcer.js';
import type { ShownError } from './fields/field-errors.js';
import { labelOf, nameOf, ownerOf } from './fields/fields.js';
import type { Status } from './status.js';

const KINDS: Record<Status, News['kind']> = {
  saving: 'progress',
  stillWaiting: undefined,
  saved: 'outcome',
  notSaved: 'problem',
  unconfirmed: 'problem',
  searchFailed: 'problem',
};

export const newsOfStatus = (status: Status | undefined, text: string): News => ({
  text,
  kind: status && KINDS[status],
});

/** Tells of a server's errors, each as its field's own news. Our elements do so too, but not those that have just come with one. */
export function announceErrors(errors: readonly ShownError[], isAsked: boolean): void {
  for (const { field, message, element } of errors) {
    if (!message) continue;
    const owner = field && ownerOf(field);
    const source = owner ?? field ?? element;
    const text = owner?.getAttribute('error') || message;
    const subject = field && (labelOf(field) || nameOf(field));
    // A message that is not linked to its field is not read with that.
    const isDescription =
      !field || !!owner?.hasAttribute('error') || field.hasAttribute('aria-describedby');
    const topic = isDescription || !owner ? 'error' : 'note';
    if (isAsked) announcer.forget(source, topic);
    announcer.report(source, topic, {
      text,
      subject,
      isDescription,
      key: problemKey(text),
      kind: 'problem',
    });
  }
}

import { writeAttribute } from '../../../dom/attributes.js';
import { encodingOf, entriesOf } from './encoding.js';
import type { Submission } from './submission.js';

/** What a submitter may say in place of its form. */
const SETTINGS = ['action', 'method', 'enctype', 'target'];

/**
 * Has the browser send a submission, and open its answer. The page has had its `submit` and
 * `formdata` events already, and gets neither again, so that Turbo too leaves the form alone.
 */
export function submitNatively({ form, submitter, formData }: Submission): void {
  const root = form.getRootNode();
  const own = SETTINGS.map((name) => form.getAttribute(name));
  function fill(event: Event) {
    const data = (event as FormDataEvent).formData;
    event.stopImmediatePropagation();
    for (const name of new Set(data.keys())) data.delete(name);
    for (const [name, value] of entriesOf(formData, encodingOf(form))) data.append(name, value);
  }
  SETTINGS.forEach((name, i) =>
    writeAttribute(form, name, submitter?.getAttribute(`form${name}`) ?? own[i]),
  );
  root.addEventListener('formdata', fill, true);
  try {
    // A field named "submit" would hide the form's own method.
    HTMLFormElement.prototype.submit.call(form);
  } finally {
    root.removeEventListener('formdata', fill, true);
    SETTINGS.forEach((name, i) => writeAttribute(form, name, own[i]));
  }
}

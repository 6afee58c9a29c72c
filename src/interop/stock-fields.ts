// How Django, Rails and Bootstrap lay a field out: its help, its errors, and its parts.

export const HELP_TEXT = '.helptext, .form-text, .help-block';

/** Devise's and simple_form's, which are no more than that outside a field's own row. */
export const ROW_HELP = 'em, i, small, .hint';
export const ROW_ERROR = 'span.error';

/** A list or a block cannot be in `as_p`'s paragraph. The parser moves it out, and leaves an empty one after it. */
export const isSpilled = (block: Element | null): block is Element =>
  !!block?.matches('ul, ol, div') && !!block.nextElementSibling?.matches('p:empty');

/** The first of Django's choices, which may be the only one. */
export const isFirstChoice = (control: Element): boolean =>
  control.id.endsWith('_0') && !!control.closest('label');

export const FEEDBACK = '.invalid-feedback, .invalid-tooltip';

/** Bootstrap's is there for a valid control too, unseen. */
export const showsFeedback = (feedback: Element, control: HTMLInputElement): boolean =>
  feedback.matches('.d-block') ||
  control.matches('.is-invalid') ||
  (!!control.closest('.was-validated') && !control.validity.valid);

/** Holds a control together with a prefix or a suffix. */
export const INPUT_GROUP = '.input-group';

export const ADD_ON = '.input-group-text';

/** Its label lies over its control. */
export const FLOATING_FIELD = '.form-floating';

export const PRIMARY_BUTTON = '.btn-primary';

export const DANGER_BUTTON = '.btn-danger, .btn-outline-danger';

export const HIDING_CLASS = '.d-none, .hidden, .is-hidden, .visually-hidden, .sr-only';

/** What has a look of its own, or is about to be given one by a script. */
export const SPECIAL_CONTROL = `.btn-check, .btn-close, .form-control-plaintext, .selectfilter,
  .selectfilterstacked, .admin-autocomplete, .selector *`;

/** The name of a field in a row that is only there to be copied. */
export const isTemplateName = (name: string): boolean => /__prefix__|NEW_RECORD/.test(name);

/** Django's box that deletes a file belongs to the file's field. */
export const isClearBox = ({ type, name, id }: HTMLInputElement): boolean =>
  type === 'checkbox' && name.endsWith('-clear') && id.endsWith('-clear_id');

/** Django writes "Currently: a.pdf" between a file's label and its input. */
export const showsCurrentFile = ({ type }: HTMLInputElement, row: Element): boolean =>
  type === 'file' && !row.matches('form') && !!row.querySelector(':scope > a[href]');

/** What the names of a date's parts have in common: `born_year`, `born_0`, `post[born(1i)]`. */
export const stemOf = (name: string): string | undefined =>
  /^(.+)(_(\d|year|month|day)|\(\di\)\])$/.exec(name)?.[1];

/** The id of the field that one of Django's notes is about. Its choices and parts add a suffix. */
export const fieldIdOfNote = ({ id }: Element): string | undefined =>
  /^(.+)_(helptext|error)$/.exec(id)?.[1];

export const REJECTED_BY_RAILS = '.field_with_errors';

/** Rails' list of full messages, above the fields. Since Rails 7 it has no id. */
export function railsErrorBoxIn(form: Element): Element | null {
  const named = form.querySelector('#error_explanation');
  if (named || !form.querySelector(REJECTED_BY_RAILS)) return named;
  const box = form.querySelector(':scope > div > h2:first-child + ul:last-child')?.parentElement;
  return box && !box.querySelector('[name]') ? box : null;
}

/** How Rails calls a field in a full message, unless it is translated: `post[author_id]` is "author". */
export const humanize = (name: string): string =>
  (name.match(/\w+/g)?.at(-1) ?? '').replace(/_ids?$/, '').replaceAll('_', ' ');

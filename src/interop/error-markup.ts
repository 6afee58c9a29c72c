// How servers mark errors in their pages. `swap`, `enhance` and the check for a save all read this table.

interface ErrorMarkup {
  /** On or around a control that the server has rejected. */
  field?: string;
  /** A field's messages, before its control. */
  before?: string;
  /** A field's messages, after its control. */
  after?: string;
  /** Messages that are about no one field. */
  summary?: string;
  /** A flash message of the error level. */
  flash?: string;
  /** Messages with no class. A page may have the same markup for help, so only new text counts. */
  unmarked?: string;
}

const SERVERS: Record<string, ErrorMarkup> = {
  django: {
    field: '[aria-invalid=true]',
    before: '.errorlist:not(.nonfield, .nonform)',
    summary: '.errorlist:is(.nonfield, .nonform)',
    flash: ':is(.messages, .messagelist) .error',
  },
  rails: {
    field: '.field_with_errors',
    summary: '#error_explanation',
    flash: 'p#alert, p.alert:not([class*=alert-]), .flash-alert',
  },
  laravel: { flash: '.alert-danger' },
  symfony: {
    flash: '.flash-error',
    unmarked: 'label + ul:not([class]):has(+ :is(input, select, textarea))',
  },
  wtforms: { after: 'ul.errors', flash: '.flashes .error, .flash.error' },
  aspnet: {
    field: '.input-validation-error',
    after: '.field-validation-error',
    summary: '.validation-summary-errors',
  },
  // Its feedback is there for a valid field too, unseen.
  bootstrap: {
    field: '.is-invalid',
    after: '.is-invalid ~ .invalid-feedback',
    flash: '.alert-error',
  },
};

/** One selector for these kinds of markup, of every server. */
export const errorMarkup = (...kinds: (keyof ErrorMarkup)[]): string =>
  Object.values(SERVERS)
    .flatMap((markup) => kinds.flatMap((kind) => markup[kind] ?? []))
    .join();

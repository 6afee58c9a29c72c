// What scripts build around a control. A server's page lacks it, and its scripts do not run again.

/** Those that the server renders, and a script fills. */
export const RENDERED_WIDGETS = 'trix-editor, .ql-container';

/** Editors, selects and pickers, and what a page marks as its own for Turbo, htmx or Unpoly. */
export const WIDGETS = `${RENDERED_WIDGETS}, trix-toolbar, .tox, .ql-toolbar, .ck, .cm-editor,
  .CodeMirror, .select2-container, .ts-wrapper, .flatpickr-calendar,
  [data-turbo-permanent], [hx-preserve], [up-keep]`;

/** What such a script changes on the control that it stands in for. */
export const HIDING_ATTRIBUTES = ['class', 'style', 'hidden', 'aria-hidden', 'tabindex'];

export const isBehindWidget = (control: HTMLElement): boolean =>
  control.style.display === 'none' || /hidden-accessible/.test(control.className);

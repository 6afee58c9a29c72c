// The markup that gives any field its label, its box, and its line for a hint or an error.
import { html, nothing, type TemplateResult } from 'lit';

export interface NoteView {
  hint: string;
  error: string;
  /** Whether the hint stays beside an error. */
  keepsHint?: boolean;
  /** Keeps the line free, so that an error moves nothing from under the pointer. */
  reserved?: boolean;
  /** At the end of the line. */
  extras?: unknown;
}

export interface ShellView {
  label: string;
  /** Whether the page's `<label>` child shows in place of the text. */
  hasLabelChild?: boolean;
  /** Before the control, in the box. */
  leading?: unknown;
  /** It has the ID `control`. */
  control: unknown;
  trailing?: unknown;
  /** Under the box: the note, and what only screen readers get. */
  below?: unknown;
}

const LABEL_SLOT = html`<slot id="label"></slot>`;

/** The line below a field. Its text has the ID `note`. */
export function renderNote({ hint, error, keepsHint, reserved, extras }: NoteView): unknown {
  if (!hint && !error && !reserved) return nothing;
  if (hint && error && keepsHint) {
    return html`
      <div part="supporting">
        <div id="note">
          <div part="error">${error}</div>
          ${' '}
          <div part="hint">${hint}</div>
        </div>
        ${extras}
      </div>
    `;
  }
  return html`
    <div part="supporting">
      <span id="note" part=${error ? 'error' : 'hint'}>${error || hint}</span>${extras}
    </div>
  `;
}

export function renderShell(view: ShellView): TemplateResult {
  const { label, leading = nothing, control, trailing = nothing, below = nothing } = view;
  // Two whole templates, as each nested one costs a field a tenth of its time to appear.
  if (!label) {
    return html`
      <div part="container">
        <div part="field">
          <fieldset part="outline" aria-hidden="true"></fieldset>
          ${leading}${control}${trailing}
        </div>
        ${below}
      </div>
    `;
  }
  return html`
    <div part="container">
      <label part="label" for="control">${view.hasLabelChild ? LABEL_SLOT : label}</label>
      <div part="field">
        <fieldset part="outline" aria-hidden="true">
          <legend part="notch" data-label=${label}></legend>
        </fieldset>
        ${leading}${control}${trailing}
      </div>
      ${below}
    </div>
  `;
}

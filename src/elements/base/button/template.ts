import { html, nothing, type TemplateResult } from 'lit';

/** What a kind of button adds to the common markup. */
export interface ButtonExtras {
  /** Stands in for an empty label. */
  fallbackLabel?: string;
  /** Whether what is inside lies on top of the label, and takes up room. */
  stacked?: boolean;
  /** After the label. */
  inside?: unknown;
  /** After the native button. */
  after?: unknown;
}

export interface ButtonView extends ButtonExtras {
  /** The slots that have content. */
  filled: ReadonlySet<string>;
  /** Given when it wraps the page's button. */
  wrapped?: { isFocusVisible: boolean; isSkinned: boolean };
  ripples?: Element;
  /** Why it is disabled, if it is and says so. */
  reason: string;
  description: unknown;
}

const LABEL = html`<span part="label"><slot></slot></span>`;

function renderContent({ filled, fallbackLabel }: ButtonView): TemplateResult {
  const label = filled.has('') ? LABEL : undefined;
  if (!filled.has('icon')) return label ?? html`<span part="label">${fallbackLabel}</span>`;
  return html`<span class="content"><slot name="icon" part="icon"></slot>${label}</span>`;
}

/** One binding for all, since most buttons have none of it. */
function renderCompanions({ reason, description, after = nothing }: ButtonView): unknown {
  if (!reason && description === nothing && after === nothing) return nothing;
  const hint = html`<div id="reason" part="reason" role="tooltip" popover="manual">${reason}</div>`;
  return [reason ? hint : nothing, description, after];
}

export function renderButton(view: ButtonView): TemplateResult {
  const { wrapped, ripples = nothing, inside = nothing } = view;
  const layout = view.stacked ? 'stacked' : '';
  if (!wrapped) {
    return html`
      <button id="control" part="button" type="button" class=${layout || nothing}>
        ${ripples}${renderContent(view)}${inside}
      </button>
      ${renderCompanions(view)}
    `;
  }
  return html`
    <span
      id="control"
      part="button${wrapped.isFocusVisible ? ' focus-visible' : ''}"
      class="box ${layout} ${wrapped.isSkinned ? 'skinned' : ''}"
    >
      ${ripples}${renderContent(view)}${inside}
    </span>
    ${renderCompanions(view)}
  `;
}

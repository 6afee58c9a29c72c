import { html, nothing, type TemplateResult } from 'lit';
import type { Localizer } from '../../controllers/host/localizer.js';
import type { MessageKey } from '../../messages/english.js';
import type { Skin } from '../../skins/registry.js';
import { renderIcon } from '../base/icons.js';

/** A button, if it has a handler. */
type Handler = (() => void) | false | undefined;

export interface FormView {
  skin: Skin;
  localizer: Localizer;
  /** For the box above the form. */
  messages: string[];
  signInUrl?: string;
  status: string;
  icon?: 'success' | 'error';
  onReload: Handler;
  onRetry: Handler;
  onCancel: Handler;
  onRestore: Handler;
  onDiscard: Handler;
  onSlotChange(): void;
}

function renderButton(localizer: Localizer, name: MessageKey, onClick: Handler): unknown {
  if (!onClick) return nothing;
  return html`<button part="action ${name}" type="button" @click=${onClick}>
    ${localizer.get(name)}
  </button>`;
}

function renderErrors({ skin, localizer, messages, signInUrl, onReload }: FormView): unknown {
  if (!messages.length) return nothing;
  return html`
    <div part="errors">
      ${renderIcon(skin, 'error')}
      <div class="text">
        ${messages.map((message) => html`<p part="error" dir="auto">${message}</p>`)}
      </div>
      ${signInUrl ? html`<a part="action sign-in" href=${signInUrl} target="_blank">${localizer.get('signIn')}</a>` : nothing}
      ${renderButton(localizer, 'reload', onReload)}
    </div>
  `;
}

function renderDraftOffer({ skin, localizer, onRestore, onDiscard }: FormView): unknown {
  if (!onRestore) return nothing;
  return html`
    <div part="draft" role="group" aria-labelledby="draft">
      ${renderIcon(skin, 'history')}<span id="draft" class="text"
        >${localizer.get('draftFound')}</span
      >
      <span class="actions"
        >${renderButton(localizer, 'restore', onRestore)}${renderButton(localizer, 'discard', onDiscard)}</span
      >
    </div>
  `;
}

export function renderForm(view: FormView): TemplateResult {
  const { skin, localizer, status, icon } = view;
  return html`
    ${renderErrors(view)} ${renderDraftOffer(view)}
    <slot @slotchange=${view.onSlotChange}></slot>
    <div part="status" class=${status ? 'speaks' : ''}>
      ${icon ? renderIcon(skin, icon) : nothing}
      <span id="status" tabindex="-1">${status}</span>
      ${renderButton(localizer, 'retry', view.onRetry)}${renderButton(localizer, 'cancel', view.onCancel)}
    </div>
  `;
}

import { html, nothing, type TemplateResult } from 'lit';
import type { Words } from '../../controllers/words.js';
import type { MessageKey } from '../../messages/english.js';
import type { Skin } from '../../skins/registry.js';
import { renderIcon } from '../shared/icons.js';

/** A button, if it has a handler. */
type Offer = (() => void) | false | undefined;

export interface FormView {
  skin: Skin;
  words: Words;
  /** For the box above the form. */
  messages: string[];
  signInUrl?: string;
  status: string;
  icon?: 'success' | 'error';
  /** What only screen readers get. */
  announcement: string;
  onReload: Offer;
  onRetry: Offer;
  onCancel: Offer;
  onRestore: Offer;
  onDiscard: Offer;
  onSlotChange(): void;
}

function renderButton(words: Words, name: MessageKey, onClick: Offer): unknown {
  if (!onClick) return nothing;
  return html`<button part="action ${name}" type="button" @click=${onClick}>
    ${words.get(name)}
  </button>`;
}

function renderErrors({ skin, words, messages, signInUrl, onReload }: FormView): unknown {
  if (!messages.length) return nothing;
  return html`
    <div part="errors">
      ${renderIcon(skin, 'error')}
      <div class="text">
        ${messages.map((message) => html`<p part="error" dir="auto">${message}</p>`)}
      </div>
      ${signInUrl ? html`<a part="action sign-in" href=${signInUrl} target="_blank">${words.get('signIn')}</a>` : nothing}
      ${renderButton(words, 'reload', onReload)}
    </div>
  `;
}

function renderDraftOffer({ skin, words, onRestore, onDiscard }: FormView): unknown {
  if (!onRestore) return nothing;
  return html`
    <div part="draft" role="group" aria-labelledby="draft">
      ${renderIcon(skin, 'history')}<span id="draft" class="text">${words.get('draftFound')}</span>
      <span class="actions"
        >${renderButton(words, 'restore', onRestore)}${renderButton(words, 'discard', onDiscard)}</span
      >
    </div>
  `;
}

export function renderForm(view: FormView): TemplateResult {
  const { skin, words, status, icon, announcement } = view;
  return html`
    <div role="alert">${renderErrors(view)}</div>
    ${renderDraftOffer(view)}
    <slot @slotchange=${view.onSlotChange}></slot>
    <div part="status" class=${status ? 'speaks' : ''}>
      ${icon ? renderIcon(skin, icon) : nothing}
      <span role="status" tabindex="-1"
        >${status}${announcement ? html`<span class="spoken">${announcement}</span>` : nothing}</span
      >
      ${renderButton(words, 'retry', view.onRetry)}${renderButton(words, 'cancel', view.onCancel)}
    </div>
  `;
}

import { html, nothing, type TemplateResult } from 'lit';
import type { Localizer } from '../../controllers/host/localizer.js';
import type { Skin } from '../../skins/registry.js';
import { renderIcon, renderSpinner } from '../base/icons.js';
import type { LoadFailure } from './remote-form.js';

export interface DialogView {
  skin: Skin;
  localizer: Localizer;
  title: string;
  isLoading: boolean;
  showsSpinner: boolean;
  failure?: LoadFailure;
  onRetry(): void;
  onDismiss(): void;
}

function renderFailure({ localizer, onRetry }: DialogView, { reason, signInUrl }: LoadFailure) {
  return html`
    <p part="error">${localizer.get(reason)}</p>
    <div>
      ${signInUrl ? html`<a part="action sign-in" href=${signInUrl} target="_blank">${localizer.get('signIn')}</a>` : nothing}
      <button part="action retry" type="button" @click=${onRetry}>${localizer.get('retry')}</button>
    </div>
  `;
}

function renderStatus(view: DialogView): unknown {
  const { skin, localizer, isLoading, showsSpinner, failure } = view;
  if (!isLoading && !failure) return nothing;
  const wait = showsSpinner ? html`${renderSpinner(skin)}${localizer.get('loading')}` : nothing;
  return html`<div part="status">${failure ? renderFailure(view, failure) : wait}</div>`;
}

export const renderDialog = (view: DialogView): TemplateResult => html`
  <dialog part="dialog" aria-labelledby="title" tabindex="-1">
    <div part="header">
      <div part="grabber"></div>
      <h2 id="title" part="title">${view.title}</h2>
      <button
        part="close"
        type="button"
        aria-label=${view.localizer.get('close')}
        @click=${view.onDismiss}
      >
        ${renderIcon(view.skin, 'clear')}
      </button>
    </div>
    <div part="body">
      ${renderStatus(view)}
      <slot name="attune-page"></slot>
      <slot></slot>
    </div>
    <div part="footer" hidden></div>
  </dialog>
`;

import { html, type TemplateResult } from 'lit';
import type { Localizer } from '../../../controllers/host/localizer.js';
import type { Skin } from '../../../skins/registry.js';
import { renderIcon } from '../icons.js';

/** For `mousedown`: the press leaves the focus, and a phone's keyboard, where they are. */
export const keepFocus = (event: Event): void => event.preventDefault();

function clearAndFocus(this: HTMLElement & { clear(): void }) {
  this.focus();
  this.clear();
}

/** Like a native one, it is no Tab stop: a keyboard can already empty a field. */
export const renderClear = (skin: Skin, localizer: Localizer): TemplateResult => html`
  <button
    part="control-button clear"
    type="button"
    tabindex="-1"
    aria-label=${localizer.get('clear')}
    @mousedown=${keepFocus}
    @click=${clearAndFocus}
  >
    ${renderIcon(skin, 'clear')}
  </button>
`;

export const renderRetry = (localizer: Localizer, onRetry: () => void): TemplateResult => html`
  <button part="retry" type="button" @mousedown=${keepFocus} @click=${onRetry}>
    ${localizer.get('retry')}
  </button>
`;

import { html, nothing, type TemplateResult } from 'lit';
import type { Localizer } from '../../../controllers/host/localizer.js';
import type { Pieces } from '../../../search/data/marks.js';
import type { SearchMatch } from '../../../search/matches.js';
import type { Skin } from '../../../skins/registry.js';
import { renderRetry } from '../field/buttons.js';
import { renderIcon } from '../icons.js';

/** Declared as a method, so that a function for any one kind of item fits. */
export type ItemRenderer<Item = unknown> = {
  render(item: Item, matches: SearchMatch[]): unknown;
}['render'];

export const renderFailure = (
  { skin, localizer }: { skin: Skin; localizer: Localizer },
  onRetry: () => void,
): TemplateResult =>
  html`${renderIcon(skin, 'error')} ${localizer.get('searchFailed')}
  ${renderRetry(localizer, onRetry)}`;

function renderPiece(piece: string, i: number): unknown {
  if (i % 2) return html`<mark part="match">${piece}</mark>`;
  // Chromium leaves a bare space between two marks out of the row's accessible name.
  return piece === ' ' ? html`<span class="space">${piece}</span>` : piece;
}

export function renderMarked(part: string, pieces: Pieces): unknown {
  if (!pieces.some(Boolean)) return nothing;
  return html`<span part=${part}>${pieces.map(renderPiece)}</span>`;
}

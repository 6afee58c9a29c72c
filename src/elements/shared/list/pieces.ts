import { html, nothing, type TemplateResult } from 'lit';
import type { Words } from '../../../controllers/words.js';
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
  { skin, words }: { skin: Skin; words: Words },
  onRetry: () => void,
): TemplateResult =>
  html`${renderIcon(skin, 'error')} ${words.get('searchFailed')} ${renderRetry(words, onRetry)}`;

export function renderMarked(part: string, pieces: Pieces): unknown {
  if (!pieces.some(Boolean)) return nothing;
  const mark = (piece: string, i: number) =>
    i % 2 ? html`<mark part="match">${piece}</mark>` : piece;
  return html`<span part=${part}>${pieces.map(mark)}</span>`;
}

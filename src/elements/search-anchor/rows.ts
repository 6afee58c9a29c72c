import { html, nothing } from 'lit';
import type { Words } from '../../controllers/words.js';
import type { Row } from '../../controllers/search/suggestions.js';
import { fieldOf, titleOf } from '../../search/data/items.js';
import type { SearchMatch } from '../../search/matches.js';
import type { SearchHit } from '../../search/search-index.js';
import type { Skin } from '../../skins/registry.js';
import { renderIcon } from '../shared/icons.js';
import type { RowView } from '../shared/list/template.js';
import type { SearchProperties } from './properties.js';

export type SearchHost = SearchProperties<unknown, unknown>;

export interface RowsView {
  skin: Skin;
  words: Words;
  onForget: (text: string) => void;
}

/** The item's link, unless following it would run a script. */
function safeHref(item: unknown, path: string): string | undefined {
  const href = fieldOf(item, path);
  const isSafe =
    href &&
    URL.canParse(href, document.baseURI) &&
    !/^(javascript|vbscript|data):/.test(new URL(href, document.baseURI).protocol);
  return isSafe ? href : undefined;
}

function mark(text: string, matches: SearchMatch[], field: string): unknown[] {
  const pieces: unknown[] = [];
  let done = 0;
  for (const { start, end } of matches.filter((match) => match.field === field && !match.index)) {
    pieces.push(text.slice(done, start), html`<mark part="match">${text.slice(start, end)}</mark>`);
    done = end;
  }
  return [...pieces, text.slice(done)];
}

function renderItem(host: SearchHost, { item, matches }: SearchHit<unknown>): unknown {
  const custom = host.renderItem?.(item, matches);
  if (custom != null) return custom;
  const field = (part: string, path: string, text = fieldOf(item, path)) =>
    text ? html`<span part=${part}>${mark(text, matches, path)}</span>` : nothing;
  return html`
    <span part="text">
      ${field('title', host.titleField || 'title', titleOf(item, host))}${field('subtitle', host.subtitleField || 'subtitle')}
    </span>
    ${field('chip', host.categoryField || 'category')}
  `;
}

function renderContent(host: SearchHost, row: Row, { skin, words, onForget }: RowsView): unknown {
  if (row.kind === 'item') return renderItem(host, row.hit);
  if (row.kind === 'clear-history') return words.get('clearHistory');
  const isHistory = row.kind === 'history';
  const forget = (click: Event) => {
    click.stopPropagation();
    onForget(row.text);
  };
  // An option may hold no button, so this is for pointers; keyboards have Delete.
  return html`
    ${renderIcon(skin, isHistory ? 'history' : 'search')}
    <span part="text"
      ><span part="title"
        >${isHistory ? row.text : words.get('searchFor', { query: row.text })}</span
      ></span
    >
    ${
      isHistory
        ? html`<span part="control-button remove" aria-hidden="true" @click=${forget}
            >${renderIcon(skin, 'remove')}</span
          >`
        : nothing
    }
  `;
}

export const rowView = (host: SearchHost, row: Row, view: RowsView): RowView => ({
  kind: row.kind,
  content: renderContent(host, row, view),
  href: row.kind === 'item' ? safeHref(row.hit.item, host.hrefField || 'href') : undefined,
  describedBy: row.kind === 'history' ? 'history-hint' : undefined,
});

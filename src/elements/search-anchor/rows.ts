import { html, nothing } from 'lit';
import type { Localizer } from '../../controllers/host/localizer.js';
import { fieldOf } from '../../search/data/items.js';
import { markField, type Pieces } from '../../search/data/marks.js';
import { markSnippet } from '../../search/data/snippet.js';
import { readPath } from '../../search/fields.js';
import type { SearchHit } from '../../search/search-index.js';
import type { Skin } from '../../skins/registry.js';
import { renderMarked } from '../base/combobox/content.js';
import type { RowView } from '../base/combobox/template.js';
import { renderIcon } from '../base/icons.js';
import type { SearchProperties } from './properties.js';
import type { Row } from './suggestions.js';

export type SearchHost = SearchProperties<unknown, unknown>;

export interface RowsView {
  skin: Skin;
  localizer: Localizer;
  onForget: (text: string) => void;
}

/** The item's link, unless following it would run a script. */
export function safeHref(item: unknown, { hrefField, hrefBase }: SearchHost): string | undefined {
  const path = hrefField || 'href';
  const href = fieldOf(item, path);
  // Beside a base, an empty link is that of the home page.
  const hasLink = href || (hrefBase && readPath(item, path) === '');
  if (!hasLink || !URL.canParse(hrefBase, document.baseURI)) return undefined;
  const base = new URL(hrefBase, document.baseURI);
  if (!URL.canParse(href, base)) return undefined;
  const url = new URL(href, base);
  if (/^(javascript|vbscript|data):/.test(url.protocol)) return undefined;
  return hrefBase ? url.href : href;
}

/** A long text is too slow to cut at each render. */
const snippets = new WeakMap<SearchHit<unknown>, Pieces>();

function snippetOf(hit: SearchHit<unknown>, field: string): Pieces {
  if (!snippets.has(hit)) snippets.set(hit, markSnippet(hit, field));
  return snippets.get(hit)!;
}

function renderItem(host: SearchHost, hit: SearchHit<unknown>): unknown {
  const custom = host.renderItem?.(hit.item, hit.matches);
  if (custom != null) return custom;
  const field = (part: string, path: string) =>
    typeof hit.item === 'object' ? renderMarked(part, markField(hit, path)) : nothing;
  const lines = [
    renderMarked('title', markField(hit, host.titleField || 'title')),
    field('subtitle', host.subtitleField || 'subtitle'),
    host.snippetField ? renderMarked('snippet', snippetOf(hit, host.snippetField)) : nothing,
  ];
  return html`
    <span part="text">${lines}</span>
    ${host.grouped ? nothing : field('chip', host.categoryField || 'category')}
  `;
}

function renderContent(
  host: SearchHost,
  row: Row,
  { skin, localizer, onForget }: RowsView,
): unknown {
  if (row.kind === 'item') return renderItem(host, row.hit);
  if (row.kind === 'clear-history') return localizer.get('clearHistory');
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
        >${isHistory ? row.text : localizer.get('searchFor', { query: row.text })}</span
      >${row.choice?.subtitle ? html`<span part="subtitle">${row.choice.subtitle}</span>` : nothing}</span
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
  key: row.kind === 'item' ? row.hit.item : 'text' in row && row.text,
  content: renderContent(host, row, view),
  href: row.kind === 'item' ? safeHref(row.hit.item, host) : undefined,
  group: row.kind === 'item' ? row.group : undefined,
  describedBy: row.kind === 'history' ? 'history-hint' : undefined,
});

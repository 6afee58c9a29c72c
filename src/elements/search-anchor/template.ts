import { html, nothing, type TemplateResult } from 'lit';
import type { ListController } from '../../controllers/list/list.js';
import type { Row, Status } from '../../controllers/search/suggestions.js';
import { renderClear } from '../shared/field/buttons.js';
import { renderNews, renderNote } from '../shared/field/shell.js';
import { renderIcon, renderSpinner } from '../shared/icons.js';
import { renderFailure } from '../shared/list/pieces.js';
import { renderList } from '../shared/list/template.js';
import { rowView, type RowsView, type SearchHost } from './rows.js';

export interface SearchLayout extends RowsView {
  list: ListController<Row>;
  control: unknown;
  name: string;
  description: unknown;
  disabled: boolean;
  hasBottom: boolean;
  spinning: boolean;
  status: Status;
  /** The query that found nothing. */
  answered?: string;
  announcement: string;
  error: string;
  onPress: (click: Event) => void;
  onRetry: () => void;
  /** While rows have yet to load: how many there are in all, or -1. */
  size?: number;
  /** Given when the next page has failed. */
  onRetryPage?: () => void;
}

function renderStatus(view: SearchLayout): unknown {
  const { status, words, answered, onRetry } = view;
  const content = {
    start: () => html`<slot name="start">${words.get('startSearching')}</slot>`,
    loading: () => words.get('loading'),
    empty: () => html`<slot name="empty">${words.get('noResults', { query: answered })}</slot>`,
    error: () => renderFailure(view, onRetry),
    'too-long': () => words.get('queryTooLong'),
  };
  return status ? html`<div part="status">${content[status]()}</div>` : nothing;
}

function renderBelowRows(host: SearchHost, view: SearchLayout): unknown {
  const { onRetryPage } = view;
  return [
    onRetryPage ? html`<div part="status more">${renderFailure(view, onRetryPage)}</div>` : nothing,
    host.mode === 'results' ? html`<slot name="results"></slot>` : nothing,
  ];
}

function renderBar(host: SearchHost, view: SearchLayout): TemplateResult {
  const { skin, words } = view;
  const showsHeading = host.heading && !host.open;
  const mayClear = host.value && !view.disabled && !host.readOnly && !showsHeading;
  return html`
    <div part="bar" @click=${view.onPress}>
      <slot name="leading">${renderIcon(skin, 'search')}</slot>
      <span class="text">
        ${view.control}
        ${showsHeading ? html`<span part="heading">${host.heading}</span>` : nothing}
      </span>
      ${view.spinning ? renderSpinner(skin) : nothing}
      ${mayClear ? renderClear(skin, words) : nothing}
      <slot name="actions"></slot>
    </div>
  `;
}

export const renderSearch = (host: SearchHost, view: SearchLayout): TemplateResult =>
  renderList(view.list, {
    skin: view.skin,
    words: view.words,
    name: view.name,
    bar: renderBar(host, view),
    row: (row) => rowView(host, row, view),
    aboveRows: html`
      <slot name="bottom" part=${view.hasBottom ? 'bottom' : nothing}></slot>
      ${renderStatus(view)}
    `,
    size: view.size,
    belowRows: renderBelowRows(host, view),
    note: renderNote({ hint: host.hint, error: view.error }),
    spoken: html`
      ${renderNews(view.announcement || view.error)}
      <span id="history-hint" hidden>${view.words.get('historyHint')}</span>
      ${view.description}
    `,
  });

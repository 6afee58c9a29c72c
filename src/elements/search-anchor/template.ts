import { html, nothing, type TemplateResult } from 'lit';
import type { ListController } from '../../controllers/combobox/list.js';
import { renderFailure } from '../base/combobox/content.js';
import { renderList } from '../base/combobox/template.js';
import { renderClear } from '../base/field/buttons.js';
import { renderNote } from '../base/field/shell.js';
import { renderIcon, renderSpinner } from '../base/icons.js';
import { rowView, type RowsView, type SearchHost } from './rows.js';
import type { Row, Status } from './suggestions.js';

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
  error: string;
  onPress: (click: Event) => void;
  onRetry: () => void;
  /** While rows have yet to load: how many there are in all, or -1. */
  size?: number;
  /** Given when the next page has failed. */
  onRetryPage?: () => void;
}

function renderStatus(view: SearchLayout): unknown {
  const { status, localizer, answered, onRetry } = view;
  const content = {
    start: () => html`<slot name="start">${localizer.get('startSearching')}</slot>`,
    loading: () => localizer.get('loading'),
    empty: () => html`<slot name="empty">${localizer.get('noResults', { query: answered })}</slot>`,
    error: () => renderFailure(view, onRetry),
    'too-long': () => localizer.get('queryTooLong'),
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
  const { skin, localizer } = view;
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
      ${mayClear ? renderClear(skin, localizer) : nothing}
      <slot name="actions"></slot>
    </div>
  `;
}

export const renderSearch = (host: SearchHost, view: SearchLayout): TemplateResult =>
  renderList(view.list, {
    skin: view.skin,
    localizer: view.localizer,
    name: view.name,
    bar: renderBar(host, view),
    row: (row) => rowView(host, row, view),
    aboveRows: html`
      <slot name="bottom" part=${view.hasBottom ? 'bottom' : nothing}></slot>
      ${renderStatus(view)}
    `,
    size: view.size,
    belowRows: renderBelowRows(host, view),
    note: renderNote({ hint: host.hint, keepsHint: host.persistentHint, error: view.error }),
    spoken: html`
      <span id="history-hint" hidden>${view.localizer.get('historyHint')}</span>
      ${view.description}
    `,
  });

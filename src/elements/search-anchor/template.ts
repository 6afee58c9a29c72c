import { html, nothing, type TemplateResult } from 'lit';
import type { Status } from '../../controllers/search/suggestions.js';
import { keepFocus, renderClear, renderRetry } from '../shared/field-buttons.js';
import { renderIcon, renderSpinner } from '../shared/icons.js';
import { renderRows, type RowsView } from './rows.js';
import type { SearchAnchor } from './search-anchor.js';

export interface SearchLayout extends RowsView {
  name: string;
  description: unknown;
  disabled: boolean;
  fullscreen: boolean;
  hasBottom: boolean;
  /** Which part stands out from the page as a card. */
  popup?: 'surface' | 'panel';
  spinning: boolean;
  status: Status;
  /** The query that found nothing. */
  answered?: string;
  announcement: string;
  onTriggerClick: (click: Event) => void;
  onPress: (click: Event) => void;
  onKeyDown: (event: KeyboardEvent) => void;
  onBlur: () => void;
  onClose: () => void;
  onRetry: () => void;
}

function renderStatus({ status, words, skin, answered, onRetry }: SearchLayout): unknown {
  const content = {
    start: () => html`<slot name="start">${words.get('startSearching')}</slot>`,
    loading: () => words.get('loading'),
    empty: () => html`<slot name="empty">${words.get('noResults', { query: answered })}</slot>`,
    error: () =>
      html`${renderIcon(skin, 'error')} ${words.get('searchFailed')} ${renderRetry(words, onRetry)}`,
    'too-long': () => words.get('queryTooLong'),
  };
  return status ? html`<div part="status">${content[status]()}</div>` : nothing;
}

function renderBar(host: SearchAnchor, view: SearchLayout): TemplateResult {
  const { skin, words, activeIndex, disabled } = view;
  return html`
    <div part="bar" @click=${view.onPress}>
      <slot name="leading">${renderIcon(skin, 'search')}</slot>
      <span class="text">
        <input
          id="control"
          part="input"
          role="combobox"
          inputmode="search"
          enterkeyhint="search"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          placeholder=${host.placeholder || host.label || words.get('search')}
          aria-label=${view.name}
          aria-autocomplete="list"
          aria-controls="list"
          aria-expanded=${host.open}
          aria-activedescendant=${activeIndex < 0 ? nothing : `row-${activeIndex}`}
          aria-describedby="description"
          aria-required=${host.required ? 'true' : nothing}
          ?disabled=${disabled}
          ?readonly=${host.readonly}
          @keydown=${view.onKeyDown}
          @blur=${view.onBlur}
        />
        ${host.heading && !host.open ? html`<span part="heading">${host.heading}</span>` : nothing}
      </span>
      ${view.spinning ? renderSpinner(skin) : nothing}
      ${host.value && !disabled && !host.readonly && (host.open || !host.heading) ? renderClear(skin, words) : nothing}
      <slot name="actions"></slot>
    </div>
  `;
}

export function renderSearch(host: SearchAnchor, view: SearchLayout): TemplateResult {
  const { skin, words, name, popup } = view;
  return html`
    <div id="home">
      <slot name="trigger" @click=${view.onTriggerClick}></slot>
      <div id="surface" part="surface${popup === 'surface' ? ' popup' : ''}">
        <div part="header">
          ${renderBar(host, view)}
          ${
            view.fullscreen
              ? html`
                  <button
                    part="control-button close"
                    type="button"
                    aria-label=${words.get('close')}
                    @click=${view.onClose}
                  >
                    ${renderIcon(skin, 'back')}<span part="close-label">${words.get('close')}</span>
                  </button>
                `
              : nothing
          }
        </div>
        <div id="panel" part="panel${popup === 'panel' ? ' popup' : ''}">
          <slot name="bottom" part=${view.hasBottom ? 'bottom' : nothing}></slot>
          ${renderStatus(view)}
          <div
            id="list"
            part="list"
            role="listbox"
            tabindex="-1"
            aria-label=${name}
            ?hidden=${!view.rows.length}
            @mousedown=${keepFocus}
          >
            ${renderRows(host, view)}
          </div>
          ${host.mode === 'results' ? html`<slot name="results"></slot>` : nothing}
        </div>
        <span class="spoken" role="status">${view.announcement}</span>
        <span id="history-hint" hidden>${words.get('historyHint')}</span>
        ${view.description}
      </div>
    </div>
    <dialog id="dialog" part="dialog" aria-label=${name}></dialog>
  `;
}

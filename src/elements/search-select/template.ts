import { html, nothing, type TemplateResult } from 'lit';
import type { ListController } from '../../controllers/list/list.js';
import { handleChipKey } from '../../controllers/select/chip-keys.js';
import type { Offer, SelectRow, SelectStatus } from '../../controllers/select/offer.js';
import type { Choice } from '../../controllers/select/selection.js';
import type { Words } from '../../controllers/words.js';
import { markField } from '../../search/data/marks.js';
import type { SearchHit } from '../../search/search-index.js';
import type { Skin } from '../../skins/registry.js';
import { keepFocus, renderClear } from '../shared/field/buttons.js';
import { renderNote, renderShell } from '../shared/field/shell.js';
import { renderIcon } from '../shared/icons.js';
import { renderFailure, renderMarked } from '../shared/list/pieces.js';
import { renderList, type RowView } from '../shared/list/template.js';
import type { SelectProperties } from './properties.js';

type Host<Item> = SelectProperties<Item, unknown>;

export interface SelectView<Item> {
  skin: Skin;
  words: Words;
  list: ListController<SelectRow>;
  /** There is none while it is closed. */
  offer?: Offer<Item>;
  input: HTMLInputElement;
  name: string;
  label: string;
  hasLabelChild: boolean;
  query: string;
  /** With `multiple`. */
  chips?: Choice<Item>[];
  disabled: boolean;
  required: boolean;
  mayClear: boolean;
  error: string;
  spinner: unknown;
  spoken: unknown;
  retry: unknown;
  onRemove(choice: Choice<Item>): void;
  onRetry(): void;
  /** Given when the next page has failed. */
  onRetryPage?: () => void;
}

const titleOf = ({ title, value }: Choice) => title || value;

function renderChip<Item>(choice: Choice<Item>, view: SelectView<Item>): TemplateResult {
  const { skin, words, input, disabled, onRemove } = view;
  return html`
    <span part="chip" aria-disabled=${disabled || nothing}>
      <span part="chip-label">${titleOf(choice)}</span>
      <button
        part="control-button remove"
        type="button"
        tabindex="-1"
        aria-label=${words.get('removeItem', { query: titleOf(choice) })}
        ?disabled=${disabled}
        @mousedown=${keepFocus}
        @keydown=${(event: KeyboardEvent) => handleChipKey(event, input)}
        @click=${() => onRemove(choice)}
      >
        ${renderIcon(skin, 'remove')}
      </button>
    </span>
  `;
}

function renderField<Item>(view: SelectView<Item>): TemplateResult {
  const { skin, words, chips = [] } = view;
  return renderShell({
    label: view.label,
    hasLabelChild: view.hasLabelChild,
    control: html`<span part="values"
      >${chips.map((it) => renderChip(it, view))}${view.input}</span
    >`,
    trailing: [
      view.spinner,
      view.mayClear ? renderClear(skin, words) : nothing,
      renderIcon(skin, 'expand'),
    ],
  });
}

function renderItem<Item>(host: Host<Item>, hit: SearchHit<unknown>): unknown {
  const custom = host.renderItem?.(hit.item as Item, hit.matches);
  if (custom != null) return custom;
  const subtitle =
    typeof hit.item === 'object' ? markField(hit, host.subtitleField || 'subtitle') : [];
  return [
    renderMarked('title', markField(hit, host.titleField || 'title')),
    renderMarked('subtitle', subtitle),
  ];
}

function rowView<Item>(host: Host<Item>, row: SelectRow, view: SelectView<Item>): RowView {
  const isSelected = view.offer!.isChosen(row);
  const text =
    row.kind === 'item'
      ? renderItem(host, row.hit)
      : view.words.get('addItem', { query: row.text });
  return {
    isSelected,
    kind: row.kind,
    group: row.kind === 'item' ? row.group : undefined,
    content: html`<span part="mark">${isSelected ? renderIcon(view.skin, 'success') : nothing}</span
      ><span part="text">${text}</span>`,
  };
}

function renderStatus<Item>(host: Host<Item>, view: SelectView<Item>): unknown {
  const { offer, words, query, onRetry } = view;
  const content: Record<SelectStatus, () => unknown> = {
    start: () => words.get('startSearching'),
    loading: () => words.get('loading'),
    empty: () => html`<slot name="empty">${words.get('noResults', { query })}</slot>`,
    none: () => words.get('noItems'),
    full: () => words.get('mostItems', { count: host.maxItems }),
    error: () => renderFailure(view, onRetry),
    'too-long': () => words.get('queryTooLong'),
  };
  const status = offer?.status;
  return status ? html`<div part="status">${content[status]()}</div>` : nothing;
}

export function renderSelect<Item>(host: Host<Item>, view: SelectView<Item>): TemplateResult {
  const { skin, words, name, chips, onRetryPage } = view;
  return renderList(view.list, {
    skin,
    words,
    name,
    bar: renderField(view),
    row: (row) => rowView(host, row, view),
    size: view.offer?.size,
    isMultiple: !!chips,
    aboveRows: renderStatus(host, view),
    belowRows: onRetryPage
      ? html`<div part="status more">${renderFailure(view, onRetryPage)}</div>`
      : nothing,
    spoken: html`${view.spoken}<span id="choices" hidden>${chips?.map(titleOf).join(', ')}</span>`,
    note: html`
      ${renderNote({ hint: host.hint, error: view.error, reserved: view.required, extras: view.retry })}
      <slot id="select"></slot>
    `,
  });
}

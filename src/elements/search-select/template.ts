import { html, nothing, type TemplateResult } from 'lit';
import type { ListController } from '../../controllers/combobox/list.js';
import type { Localizer } from '../../controllers/host/localizer.js';
import { markField } from '../../search/data/marks.js';
import type { SearchHit } from '../../search/search-index.js';
import type { Skin } from '../../skins/registry.js';
import { renderFailure, renderMarked } from '../base/combobox/content.js';
import { renderList, type RowView } from '../base/combobox/template.js';
import { renderClear } from '../base/field/buttons.js';
import { renderNote, renderShell } from '../base/field/shell.js';
import { renderIcon } from '../base/icons.js';
import { titleOfChoice } from './chips.js';
import type { ListModel, SelectRow, SelectStatus } from './list-model.js';
import type { SelectProperties } from './properties.js';
import type { Choice } from './selected-options.js';

type Host<Item> = SelectProperties<Item, unknown>;

export interface SelectView<Item> {
  skin: Skin;
  localizer: Localizer;
  list: ListController<SelectRow>;
  /** There is none while it is closed. */
  listModel?: ListModel<Item>;
  input: HTMLInputElement;
  name: string;
  label: string;
  hasLabelChild: boolean;
  query: string;
  /** With `multiple`. */
  choices?: Choice<Item>[];
  chips: unknown;
  sizer: unknown;
  /** Why a text was not added, or that it is being. */
  addition: string;
  required: boolean;
  mayClear: boolean;
  error: string;
  spinner: unknown;
  spoken: unknown;
  retry: unknown;
  onRetry(): void;
  /** Given when the next page has failed. */
  onRetryPage?: () => void;
}

/** A screen reader would take minutes over more. */
const MOST_DESCRIBED = 50;

/** In a toolbar, a screen reader leaves the arrow keys to us. */
function renderChips<Item>({ chips, choices, name, localizer }: SelectView<Item>): unknown {
  if (!choices) return nothing;
  return html`<span id="chip-hint" hidden>${localizer.get('chipHint')}</span
    ><span
      class="chips"
      role=${choices.length ? 'toolbar' : nothing}
      aria-label=${choices.length ? name : nothing}
      >${chips}</span
    >`;
}

function renderField<Item>(view: SelectView<Item>): TemplateResult {
  const { skin, localizer } = view;
  return renderShell({
    label: view.label,
    hasLabelChild: view.hasLabelChild,
    control: html`<span part="values">${renderChips(view)}${view.input}</span>`,
    below: view.sizer,
    trailing: [
      view.spinner,
      view.mayClear ? renderClear(skin, localizer) : nothing,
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

function wordsOf<Item>(row: SelectRow, { localizer, listModel }: SelectView<Item>): string {
  const count = listModel!.loadedCount;
  if (row.kind === 'create') return localizer.get('addItem', { query: row.text });
  return localizer.get(count === undefined ? 'selectAll' : 'selectLoaded', { count });
}

function rowView<Item>(host: Host<Item>, row: SelectRow, view: SelectView<Item>): RowView {
  const isSelected = view.listModel!.isChosen(row);
  const text = row.kind === 'item' ? renderItem(host, row.hit) : wordsOf(row, view);
  return {
    isSelected,
    key: row.kind === 'item' ? row.hit.item : row.kind,
    kind: row.kind === 'all' ? 'select-all' : row.kind,
    group: row.kind === 'item' ? row.group : undefined,
    content: html`<span part="mark">${isSelected ? renderIcon(view.skin, 'success') : nothing}</span
      ><span part="text">${text}</span>`,
  };
}

function renderStatus<Item>(host: Host<Item>, view: SelectView<Item>): unknown {
  const { listModel, localizer, query, onRetry } = view;
  const content: Record<SelectStatus, () => unknown> = {
    start: () => localizer.get('startSearching'),
    loading: () => localizer.get('loading'),
    empty: () => html`<slot name="empty">${localizer.get('noResults', { query })}</slot>`,
    none: () => localizer.get('noItems'),
    full: () => localizer.get('mostItems', { count: host.maxItems }),
    error: () => renderFailure(view, onRetry),
    'too-long': () => localizer.get('queryTooLong'),
  };
  const status = listModel?.status;
  // The list covers the line below the field.
  if (listModel && view.addition) return html`<div part="status">${view.addition}</div>`;
  return status ? html`<div part="status">${content[status]()}</div>` : nothing;
}

export function renderSelect<Item>(host: Host<Item>, view: SelectView<Item>): TemplateResult {
  const { skin, localizer, name, choices, onRetryPage } = view;
  return renderList(view.list, {
    skin,
    localizer,
    name,
    bar: renderField(view),
    row: (row) => rowView(host, row, view),
    size: view.listModel?.size,
    isMultiple: !!choices,
    aboveRows: renderStatus(host, view),
    belowRows: onRetryPage
      ? html`<div part="status more">${renderFailure(view, onRetryPage)}</div>`
      : nothing,
    spoken: html`${view.spoken}<span id="choices" hidden
        >${choices?.slice(0, MOST_DESCRIBED).map(titleOfChoice).join(', ')}</span
      >`,
    note: html`
      ${renderNote({ hint: host.hint, keepsHint: host.persistentHint, error: view.error, reserved: view.required, extras: view.retry })}
      <slot id="select"></slot>
    `,
  });
}

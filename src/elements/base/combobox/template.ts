// The markup that a `ListController` works on.
import { html, noChange, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ListController } from '../../../controllers/combobox/list.js';
import { PROXY_SLOT } from '../../../controllers/combobox/proxy-listbox.js';
import { placeSurface } from '../../../controllers/combobox/surface.js';
import type { Localizer } from '../../../controllers/host/localizer.js';
import type { Skin } from '../../../skins/registry.js';
import { keepFocus } from '../field/buttons.js';
import { renderIcon } from '../icons.js';

export interface RowView {
  /** A part that it has beside `option`. */
  kind: string;
  content: unknown;
  /** What it stands for. */
  key: unknown;
  href?: string;
  /** The ID of its description. */
  describedBy?: string;
  /** The heading that it is under. */
  group?: string;
  /** In a list that has choices of its own. Else the active row counts as selected. */
  isSelected?: boolean;
}

export interface ListView<Row> {
  skin: Skin;
  localizer: Localizer;
  /** The accessible name of the list and of its dialog. */
  name: string;
  /** The box that holds the text field. */
  bar: unknown;
  row(row: Row): RowView;
  /** While some rows have yet to load: how many there are in all, or -1 if nobody knows. */
  size?: number;
  isMultiple?: boolean;
  /** In the panel, on each side of the rows. */
  aboveRows?: unknown;
  belowRows?: unknown;
  /** What only screen readers get. It moves into the dialog with the rest. */
  spoken?: unknown;
  /** The line below the bar, which stays in the page. */
  note?: unknown;
}

function renderRow<Row>(
  list: ListController<Row>,
  view: RowView,
  index: number,
  size?: number,
): TemplateResult {
  const active = index === list.activeIndex;
  const disabled = list.isDisabled(list.rows[index]);
  const marks = Object.entries({
    active,
    disabled,
    selected: view.isSelected,
    stale: view.kind === 'item' && list.isStale,
  });
  const parts = [view.kind, ...marks.flatMap(([name, isOn]) => (isOn ? name : []))];
  return html`
    <a
      id="row-${index}"
      part="option ${parts.join(' ')}"
      role="option"
      tabindex="-1"
      href=${view.href ?? nothing}
      aria-selected=${view.isSelected ?? active}
      aria-disabled=${disabled || nothing}
      aria-posinset=${size ? index + 1 : nothing}
      aria-setsize=${size ?? nothing}
      aria-describedby=${view.describedBy ?? nothing}
      @click=${(click: MouseEvent) => list.choose(list.rows[index], click)}
    >
      ${view.content}
    </a>
  `;
}

function renderGroup(group: string | undefined, hasHeading: boolean, rows: unknown): unknown {
  if (group === undefined) return rows;
  const heading = html`<div part="group-heading" aria-hidden="true">${group}</div>`;
  return html`
    <div part="group" role="group" aria-label=${group || nothing}>
      ${group && hasHeading ? heading : nothing}${rows}
    </div>
  `;
}

/**
 * Renders entries under consecutive keys. `repeat` moves an entry that goes from one end to the other,
 * which a screen reader takes for removing it, so each end is an empty entry.
 */
const renderKeyed = (entries: unknown[], firstKey: number) =>
  repeat(
    [nothing, ...entries, nothing],
    (_, i) => firstKey + i,
    (entry) => entry,
  );

function renderRows<Row>(list: ListController<Row>, { row, size }: ListView<Row>): unknown {
  const { spokenIndex } = list;
  const { start, end } = list.window ?? { start: 0, end: list.rows.length };
  const views = list.rows.slice(start, end).map(row);
  const runs: { group?: string; start: number; rows: unknown[] }[] = [];
  views.forEach((view, i) => {
    const { group } = view;
    if (!i || runs.at(-1)!.group !== group) runs.push({ group, start: start + i, rows: [] });
    runs.at(-1)!.rows.push(renderRow(list, view, start + i, size));
  });
  const startsInGroup = start > 0 && row(list.rows[start - 1]).group === runs[0]?.group;
  const keys = list.rowElements.plan(runs, spokenIndex, views[spokenIndex - start]?.key);
  const groups = runs.map(({ group, rows }, i) =>
    renderGroup(group, i > 0 || !startsInGroup, renderKeyed(rows, keys.firstRows[i])),
  );
  // `nothing` also clears the marker that `repeat` leaves for each entry that it removes.
  return groups.length ? renderKeyed(groups, keys.firstRun) : nothing;
}

const renderClose = (skin: Skin, word: string, isInert: boolean, onClose: () => void) => html`
  <button
    part="control-button close"
    type="button"
    ?inert=${isInert}
    aria-label=${word}
    @click=${onClose}
  >
    ${renderIcon(skin, 'back')}<span part="close-label">${word}</span>
  </button>
`;

function renderSurface<Row>(list: ListController<Row>, view: ListView<Row>): TemplateResult {
  const { skin, localizer, name } = view;
  const { popup, overlay, isClosing, shownView } = list.presentation;
  const isLingering = list.lingering.isUnderWay;
  const unlessFrozen = (value: unknown) => (list.isFrozen ? noChange : value);
  return html`
    <div part="header">
      ${view.bar}
      ${shownView === 'fullscreen' ? renderClose(skin, localizer.get('close'), isClosing, overlay.dismiss) : nothing}
    </div>
    <div
      id="panel"
      part="panel${popup === 'panel' ? ' popup' : ''}"
      ?inert=${isClosing && !isLingering}
      ?data-lingering=${isLingering && !isClosing}
    >
      ${unlessFrozen(view.aboveRows)}
      <div
        id="list"
        part="list"
        role="listbox"
        tabindex="-1"
        aria-label=${name}
        aria-busy=${unlessFrozen(list.isStale || nothing)}
        aria-multiselectable=${view.isMultiple || nothing}
        ?hidden=${unlessFrozen(!list.rows.length)}
        @mousedown=${keepFocus}
        @scroll=${list.onScroll}
      >
        ${list.isFrozen ? noChange : renderRows(list, view)}
      </div>
      ${unlessFrozen(view.belowRows)}
    </div>
    ${view.spoken}
    <span class="spoken"><slot name=${PROXY_SLOT}></slot></span>
  `;
}

export function renderList<Row>(list: ListController<Row>, view: ListView<Row>): TemplateResult {
  const { surface, popup, isClosing, trigger, onTriggerClick, onHomeClick } = list.presentation;
  const isFullscreen = list.presentation.shownView === 'fullscreen';
  const element = placeSurface(surface, {
    content: renderSurface(list, view),
    part: popup === 'surface' ? 'surface popup' : 'surface',
    isInert: isClosing && !!trigger,
  });
  return html`
    <div id="home" part="cell" @click=${onHomeClick}>
      <slot name="trigger" @click=${onTriggerClick}></slot>
      ${isFullscreen ? nothing : element}${view.note}
    </div>
    <dialog id="dialog" part="dialog" aria-label=${view.name}>
      ${isFullscreen ? element : nothing}
    </dialog>
  `;
}

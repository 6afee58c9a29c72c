import type { ReactiveController } from 'lit';
import type { ListController } from '../../controllers/combobox/list.js';
import type { ElementHost } from '../../controllers/host/host.js';
import { isComposing } from '../../dom/events.js';
import { hasFocus } from '../../dom/focus.js';
import { submitImplicitly } from '../../dom/forms.js';
import { warn } from '../../dom/warn.js';
import { enterChips } from './chip-keys.js';
import type { FilterController } from './filter.js';
import type { ListModel, SelectRow } from './list-model.js';
import type { OptionSource } from './option-source.js';
import type { SelectModel } from './select-model.js';
import type { TextEntry } from './text-entry.js';
import { hasComma, isList, splitAtLastComma, splitList } from './titles.js';

interface PickingHost extends ElementHost {
  open: boolean;
  readonly: boolean;
  selectOnTab: boolean;
  keepQuery: boolean;
  createOnBlur: boolean;
  readonly isCreatable: boolean;
  readonly form: HTMLFormElement | null;
  show(): void;
  close(): void;
  clear(): void;
}

export interface PickingParts<Item> {
  filter: FilterController;
  list: ListController<SelectRow>;
  model: SelectModel<Item>;
  source: OptionSource<Item>;
  entry: TextEntry<Item>;
  /** There is none while it is closed. */
  listModel(): ListModel<Item> | undefined;
  isMultiple(): boolean;
  mayClear(): boolean;
  renderNow(): void;
}

/** What the user's keys, text and picks do to a select's value. */
export class PickingController<Item> implements ReactiveController {
  readonly #host: PickingHost;
  readonly #parts: PickingParts<Item>;
  /** Whether the text has led to a pick, and now only filters. */
  #hasPicked = false;

  constructor(host: PickingHost, parts: PickingParts<Item>) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  /** Whether Enter has to wait for the rows of the text. */
  get holdsEnter(): boolean {
    const { filter, source } = this.#parts;
    return !!filter.query && !source.isCurrent && source.search.loading;
  }

  typed(): void {
    const { filter, list, source } = this.#parts;
    this.#hasPicked = false;
    list.deactivate();
    this.#host.open ||= hasFocus(filter.input);
    if (this.#hasEndedText) source.search.flush();
    this.#takeEndedText();
  }

  /** Tells whether it took the text. One with no title in it may be a search, such as "Paris, Texas". */
  pasted(text: string): boolean {
    const { filter, source, entry, isMultiple } = this.#parts;
    if (!isMultiple() || !isList(text) || this.#host.readonly) return false;
    const isTitle = (it: string) => source.known.withTitle(it).length > 0;
    const isSearch =
      source.isComplete && !/[\t\r\n]/.test(text.trim()) && !splitList(text, isTitle).some(isTitle);
    if (isSearch && !this.#host.isCreatable) return false;
    filter.typed = undefined;
    void entry.addList(text);
    this.#host.requestUpdate();
    return true;
  }

  /** The user has left the field with this text in it. */
  left(typed: string): void {
    const { model, entry, isMultiple, mayClear } = this.#parts;
    const text = typed.trim();
    const takesLists = isMultiple() && this.#host.isCreatable;
    if (this.#hasPicked) return;
    if (!text) return void (mayClear() && !isMultiple() && model.clear());
    if (this.#host.createOnBlur)
      void (isMultiple() ? entry.addList(text) : entry.addText(text, false));
    else if (takesLists && this.#isEnded(text)) void entry.addList(splitAtLastComma(text)[0]);
    else if (!entry.pending.length || isMultiple()) model.addTitled(text);
  }

  keyDown(event: KeyboardEvent): void {
    const { key } = event;
    const { filter, list, renderNow } = this.#parts;
    if (isComposing(event) || enterChips(event, filter.input)) return;
    renderNow();
    if (this.#host.readonly && key !== 'Enter') return;
    if (key === 'Escape') filter.typed = undefined;
    else if (key === 'Tab') this.#tab();
    else if (filter.typed === undefined && this.#takesAsSelect(event)) event.preventDefault();
    else list.handleKey(event);
  }

  /** Enter was pressed, and no active row is rendered. */
  enter(): void {
    const { filter, list } = this.#parts;
    const row = list.rows[list.activeIndex];
    if (!this.#host.open) submitImplicitly(this.#host.form);
    else if (row) this.choose(row);
    else if (!filter.query) this.#host.close();
  }

  choose(row: SelectRow): void {
    const { filter, list, isMultiple, renderNow } = this.#parts;
    if (list.isDisabled(row)) return;
    const wasTyped = !!filter.query;
    const keepsText = isMultiple() && this.#host.keepQuery && row.kind !== 'create';
    // Someone who types the name of a tag that they have does not mean to lose it.
    const mayRemove = !wasTyped || this.#hasPicked || row.kind === 'all';
    const apply = this.#editFor(row, mayRemove);
    if (!keepsText) filter.typed = undefined;
    if (!isMultiple()) this.#host.open = false;
    this.#hasPicked = keepsText && wasTyped;
    apply();
    this.#host.requestUpdate();
    renderNow();
    // The whole list is back, and a second Enter must not remove whichever choice comes first in it.
    if (wasTyped && !keepsText && !filter.query) list.deactivate();
  }

  /** A server's rows tell whether a comma is part of a title. */
  hostUpdated(): void {
    if (this.#hasEndedText) queueMicrotask(() => this.#takeEndedText());
  }

  /** It is worked out while the list is still that of the text. */
  #editFor(row: SelectRow, mayRemove: boolean): () => void {
    const { model, source, entry, isMultiple } = this.#parts;
    const listModel = this.#parts.listModel()!;
    const isSearched = source.isCurrent;
    if (row.kind === 'create')
      return () =>
        void (isMultiple() && hasComma(row.text)
          ? entry.addList(row.text)
          : entry.addText(row.text, isSearched));
    const isChosen = isMultiple() && listModel.isChosen(row);
    const choices =
      row.kind === 'all' ? listModel.listed(isChosen) : [source.choiceOf(row.hit.item as Item)];
    if (
      row.kind === 'item' &&
      source.hasData &&
      source.known.withValue(choices[0].value).length > 1
    )
      warn(
        this.#host,
        `several items have the value "${choices[0].value}", which a form cannot tell apart`,
      );
    return () => {
      if (!isMultiple()) entry.cancel();
      if (!isChosen) model.add(choices);
      else if (mayRemove) model.remove(choices);
    };
  }

  #isEnded(text: string): boolean {
    return hasComma(text) && !this.#parts.source.known.startsTitle(text);
  }

  /** On-screen keyboards do not tell which key it was, so the text is looked at. */
  get #hasEndedText(): boolean {
    const { filter, isMultiple } = this.#parts;
    const takesLists = this.#host.isCreatable && isMultiple();
    return takesLists && !filter.isComposing && !filter.isRefused && hasComma(filter.query);
  }

  #takeEndedText(): void {
    const { filter, source, entry } = this.#parts;
    if (!this.#hasEndedText || (!source.isComplete && source.search.loading)) return;
    if (!this.#isEnded(filter.query)) return;
    const [done, rest] = splitAtLastComma(filter.typed!);
    filter.typed = rest || undefined;
    void entry.addList(done);
    this.#host.requestUpdate();
  }

  /** Tab never removes a choice, nor takes a row that the user has not come to. */
  #tab(): void {
    const { list, listModel } = this.#parts;
    const row = list.rows[list.activeIndex];
    const takesRow = this.#host.selectOnTab && !!row && row.kind !== 'all' && !list.isStale;
    if (takesRow && !listModel()!.isChosen(row)) this.choose(row);
  }

  /** With no text typed, keys mean what they do in a `<select>`. Tells whether it took the key. */
  #takesAsSelect({ key, altKey, shiftKey }: KeyboardEvent): boolean {
    const host = this.#host;
    const { list, isMultiple, mayClear } = this.#parts;
    const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
    if (!host.open && (key === ' ' || isArrow)) {
      host.show();
      if (list.activeIndex < 0 && isArrow && !altKey) list.activateEnd(key === 'ArrowUp' ? 1 : -1);
    } else if (key === ' ') this.enter();
    else if (host.open && !shiftKey && (key === 'Home' || key === 'End'))
      list.activateEnd(key === 'End' ? 1 : -1);
    else if (key === 'Delete' && mayClear() && !isMultiple()) host.clear();
    else return false;
    return true;
  }
}

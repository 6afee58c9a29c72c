import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { BatchController } from '../../controllers/host/batches.js';
import type { ElementHost } from '../../controllers/host/host.js';
import type { Localizer } from '../../controllers/host/localizer.js';
import type { Skin } from '../../skins/registry.js';
import { keepFocus } from '../base/field/buttons.js';
import { renderIcon, renderSpinner } from '../base/icons.js';
import { handleChipKey } from './chip-keys.js';
import type { Choice } from './selected-options.js';

export interface ChipsSettings<Item> {
  input: HTMLInputElement;
  localizer: Localizer;
  isLocked(choice: Choice<Item>): boolean;
  onRemove(choice: Choice<Item>): void;
}

export interface ChipsView<Item> {
  skin: Skin;
  choices: Choice<Item>[];
  /** The texts that are on their way to being choices. */
  pending: string[];
  most: number | undefined;
  disabled: boolean;
  readonly: boolean;
}

const CHIPS_PER_RENDER = { first: 50, later: 200 };

export const titleOfChoice = ({ title, value }: Choice): string => title || value;

/** The chips of a select with `multiple`. */
export class ChipsController<Item> {
  readonly #host: ElementHost;
  readonly #settings: ChipsSettings<Item>;
  readonly #batches: BatchController;
  /** Whether the user has asked for those that `max-chips` leaves out. */
  #isExpanded = false;

  constructor(host: ElementHost, settings: ChipsSettings<Item>) {
    this.#host = host;
    this.#settings = settings;
    this.#batches = new BatchController(host, CHIPS_PER_RENDER);
  }

  render(view: ChipsView<Item>): unknown {
    const { skin, choices, pending, most, disabled, readonly } = view;
    const count = this.#batches.countFor(
      Math.min(choices.length, this.#isExpanded ? Infinity : (most ?? Infinity)),
    );
    const words = this.#settings.localizer.get('removeItem');
    return [
      guard([choices, count, skin, words, disabled, readonly], () =>
        repeat(
          choices.slice(0, count),
          ({ value }) => value,
          (choice) => this.#renderChip(choice, view),
        ),
      ),
      count < choices.length ? this.#renderMore(choices.length - count, disabled) : nothing,
      pending.map(
        (text) =>
          html`<span part="chip pending"
            ><span part="chip-label">${text}</span>${renderSpinner(skin)}</span
          >`,
      ),
    ];
  }

  collapse(): void {
    this.#isExpanded = false;
    this.#host.requestUpdate();
  }

  #renderChip(choice: Choice<Item>, { skin, disabled, readonly }: ChipsView<Item>): TemplateResult {
    const { localizer, isLocked } = this.#settings;
    const title = titleOfChoice(choice);
    if (readonly || isLocked(choice)) {
      return html`<span part="chip locked" aria-disabled=${disabled || nothing}
        ><span part="chip-label">${title}</span></span
      >`;
    }
    return html`
      <span part="chip" aria-disabled=${disabled || nothing}>
        <span part="chip-label">${title}</span>
        <button
          part="control-button remove"
          type="button"
          tabindex="-1"
          aria-label=${localizer.get('removeItem', { query: title })}
          aria-describedby="chip-hint"
          ?disabled=${disabled}
          @mousedown=${keepFocus}
          @keydown=${this.#onKey}
          @click=${() => this.#settings.onRemove(choice)}
        >
          ${renderIcon(skin, 'remove')}
        </button>
      </span>
    `;
  }

  #renderMore(count: number, disabled: boolean): TemplateResult {
    return html`
      <button
        part="chip more-chips"
        type="button"
        tabindex="-1"
        aria-label=${this.#settings.localizer.get('showMore', { count })}
        ?disabled=${disabled}
        @mousedown=${keepFocus}
        @keydown=${this.#onKey}
        @click=${this.#expand}
      >
        <bdi dir="ltr">+${count}</bdi>
      </button>
    `;
  }

  readonly #onKey = (event: KeyboardEvent) => handleChipKey(event, this.#settings.input);

  readonly #expand = () => {
    this.#isExpanded = true;
    // The button is about to go.
    this.#host.focus();
    this.#host.requestUpdate();
  };
}

import { html, nothing, type TemplateResult } from 'lit';
import type { MessagesController } from '../../controllers/messages.js';
import type { Skin } from '../../skins/registry.js';
import { keepFocus, renderClear, renderRetry } from '../shared/field-buttons.js';
import { renderIcon, renderSpinner } from '../shared/icons.js';
import type { DebouncedInput } from './debounced-input.js';

export interface InputView {
  skin: Skin;
  words: MessagesController;
  description: unknown;
  /** The slots that have content. */
  filled: Set<string>;
  engaged: boolean;
  disabled: boolean;
  error: string;
  /** The line below is then kept free, so that an error moves nothing from under the pointer. */
  hasRules: boolean;
  checking: boolean;
  valid: boolean;
  revealed: boolean;
  onKeyDown: (event: KeyboardEvent) => void;
  onBlur: () => void;
  onReveal: () => void;
  onRetry?: () => void;
}

export function renderInput(host: DebouncedInput, view: InputView): TemplateResult {
  const { skin, words, error, checking, valid, revealed, onRetry } = view;
  const { label, hint, value, maxLength } = host;
  const editable = !view.disabled && !host.readonly;
  const verdict = checking
    ? renderSpinner(skin)
    : (error || valid) && renderIcon(skin, error ? 'error' : 'success');
  const news = checking ? words.get('checking') : error || (valid ? words.get('valid') : '');
  return html`
    <div part="container">
      ${label ? html`<label part="label" for="control">${label}</label>` : nothing}
      <div part="field" @mousedown=${focusText}>
        <fieldset part="outline" aria-hidden="true">
          ${label ? html`<legend part="notch" data-label=${label}></legend>` : nothing}
        </fieldset>
        ${view.filled.has('prefix') ? html`<slot name="prefix"></slot>` : nothing}
        ${
          host.multiline
            ? html`<textarea
                id="control"
                part="input"
                @keydown=${view.onKeyDown}
                @blur=${view.onBlur}
              ></textarea>`
            : html`<input
                id="control"
                part="input"
                @keydown=${view.onKeyDown}
                @blur=${view.onBlur}
              />`
        }
        ${host.clearable && value && editable ? renderClear(skin, words) : nothing}
        ${
          host.type === 'password' && !host.multiline
            ? html`
                <button
                  part="control-button reveal"
                  type="button"
                  aria-label=${words.get(revealed ? 'hidePassword' : 'showPassword')}
                  ?disabled=${view.disabled}
                  @mousedown=${keepFocus}
                  @click=${view.onReveal}
                >
                  ${renderIcon(skin, revealed ? 'conceal' : 'reveal')}
                </button>
              `
            : nothing
        }
        ${verdict ? html`<span part="verdict">${verdict}</span>` : nothing}
        ${view.filled.has('suffix') ? html`<slot name="suffix"></slot>` : nothing}
      </div>
      ${
        hint || error || view.hasRules || maxLength !== undefined
          ? html`
              <div part="supporting">
                ${
                  error
                    ? html`<span id="note" part="error">${error}</span>`
                    : html`<span id="note" part="hint">${checking ? news : hint}</span>`
                }
                ${error && onRetry ? renderRetry(words, onRetry) : nothing}
                ${
                  maxLength === undefined
                    ? nothing
                    : html`<span id="counter" part="counter">${value.length}/${maxLength}</span>`
                }
              </div>
            `
          : nothing
      }
      ${view.engaged ? html`<span class="spoken" role="status">${news}</span>` : nothing}
      ${view.description}
    </div>
  `;
}

/** A press on the field's padding goes to the text, and is no reason to leave it. */
function focusText(this: DebouncedInput, event: Event): void {
  if (event.target !== event.currentTarget) return;
  event.preventDefault();
  this.focus();
}

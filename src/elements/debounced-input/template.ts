import { html, nothing, type TemplateResult } from 'lit';
import type { Words } from '../../controllers/words.js';
import type { Skin } from '../../skins/registry.js';
import { keepFocus, renderClear, renderRetry } from '../shared/field/buttons.js';
import { renderNews, renderNote, renderShell } from '../shared/field/shell.js';
import { renderIcon, renderSpinner } from '../shared/icons.js';
import type { InputProperties } from './properties.js';
import type { Traits } from './traits.js';

type Host = InputProperties<unknown>;

export interface InputView extends Traits {
  label: string;
  hasLabelChild: boolean;
  skin: Skin;
  words: Words;
  control: unknown;
  description: unknown;
  /** The slots that have content. */
  filled: ReadonlySet<string>;
  /** Whether the user has come to it. */
  used: boolean;
  disabled: boolean;
  error: string;
  checking: boolean;
  valid: boolean;
  revealed: boolean;
  onReveal: () => void;
  onRetry?: () => void;
}

/** Most fields have none of the pieces, and then need no place kept for each. */
const ifAny = (pieces: unknown[]) => (pieces.some((piece) => piece !== nothing) ? pieces : nothing);

const renderReveal = ({ skin, words, revealed, disabled, onReveal }: InputView) => html`
  <button
    part="control-button reveal"
    type="button"
    aria-label=${words.get(revealed ? 'hidePassword' : 'showPassword')}
    ?disabled=${disabled}
    @mousedown=${keepFocus}
    @click=${onReveal}
  >
    ${renderIcon(skin, revealed ? 'conceal' : 'reveal')}
  </button>
`;

function renderVerdict({ skin, checking, error, valid }: InputView): unknown {
  if (!checking && !error && !valid) return nothing;
  const sign = checking ? renderSpinner(skin) : renderIcon(skin, error ? 'error' : 'success');
  return html`<span part="verdict">${sign}</span>`;
}

function renderTrailing(host: Host, view: InputView): unknown {
  const mayClear = host.clearable && host.value && !view.disabled && !host.readOnly;
  return ifAny([
    mayClear ? renderClear(view.skin, view.words) : nothing,
    view.type === 'password' && !view.multiline ? renderReveal(view) : nothing,
    renderVerdict(view),
    view.filled.has('suffix') ? html`<slot name="suffix"></slot>` : nothing,
  ]);
}

function newsOf({ words, checking, error, valid }: InputView): string {
  if (checking) return words.get('checking');
  return error || (valid ? words.get('valid') : '');
}

function renderBelow({ hint, value }: Host, view: InputView): unknown {
  const { words, error, maxLength, onRetry } = view;
  const counts = maxLength !== undefined;
  const note = renderNote({
    error,
    hint: view.checking ? words.get('checking') : hint,
    reserved: view.hasRules || counts,
    extras: [
      error && onRetry ? renderRetry(words, onRetry) : nothing,
      counts
        ? html`<span id="counter" part="counter">${value.length}/${maxLength}</span>`
        : nothing,
    ],
  });
  return ifAny([note, view.used ? renderNews(newsOf(view)) : nothing, view.description]);
}

export const renderInput = (host: Host, view: InputView): TemplateResult =>
  renderShell({
    label: view.label,
    hasLabelChild: view.hasLabelChild,
    leading: view.filled.has('prefix') ? html`<slot name="prefix"></slot>` : nothing,
    control: view.control,
    trailing: renderTrailing(host, view),
    below: renderBelow(host, view),
  });

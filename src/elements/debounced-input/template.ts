import { html, nothing, type TemplateResult } from 'lit';
import type { Localizer } from '../../controllers/host/localizer.js';
import type { Skin } from '../../skins/registry.js';
import { keepFocus, renderClear, renderRetry } from '../base/field/buttons.js';
import { renderNote, renderShell } from '../base/field/shell.js';
import { renderIcon, renderSpinner } from '../base/icons.js';
import type { InputProperties } from './properties.js';
import type { Traits } from './traits.js';

type Host = InputProperties<unknown>;

export interface InputView extends Traits {
  label: string;
  hasLabelChild: boolean;
  skin: Skin;
  localizer: Localizer;
  control: unknown;
  description: unknown;
  /** The slots that have content. */
  filled: ReadonlySet<string>;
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

const renderReveal = ({ skin, localizer, revealed, disabled, onReveal }: InputView) => html`
  <button
    part="control-button reveal"
    type="button"
    aria-label=${localizer.get(revealed ? 'hidePassword' : 'showPassword')}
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
    mayClear ? renderClear(view.skin, view.localizer) : nothing,
    view.type === 'password' && !view.multiline ? renderReveal(view) : nothing,
    renderVerdict(view),
    view.filled.has('suffix') ? html`<slot name="suffix"></slot>` : nothing,
  ]);
}

function renderBelow({ hint, persistentHint, value }: Host, view: InputView): unknown {
  const { localizer, error, maxLength, onRetry } = view;
  const counts = maxLength !== undefined;
  const note = renderNote({
    error,
    hint: view.checking ? localizer.get('checking') : hint,
    keepsHint: persistentHint,
    reserved: view.hasRules || counts,
    extras: [
      error && onRetry ? renderRetry(localizer, onRetry) : nothing,
      counts
        ? html`<span id="counter" part="counter">${value.length}/${maxLength}</span>`
        : nothing,
    ],
  });
  return ifAny([note, view.description]);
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

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isEnabled, titleOfOption } from '../../controllers/native-control/option-item.js';
import type { Skin } from '../../skins/registry.js';
import { renderIcon } from '../base/icons.js';

export interface RowView {
  skin: Skin;
  isChecked: boolean;
  isDisabled: boolean;
  /** For a row that does not hold its input, and so has no `:focus-within`. */
  isFocused?: boolean;
}

const renderRow = (view: RowView, content: unknown): TemplateResult => html`
  <div
    part="row${view.isChecked ? ' checked' : ''}${view.isDisabled ? ' disabled' : ''}${view.isFocused ? ' focused' : ''}"
  >
    <span part="box" class="look">${renderIcon(view.skin, 'success')}</span>${content}
  </div>
`;

export const renderSlottedRow = (view: RowView): TemplateResult =>
  renderRow(view, html`<span part="text"><slot class="row"></slot></span>`);

export const renderMirroredRow = (view: RowView, text: string): TemplateResult =>
  renderRow(view, html`<span part="text" aria-hidden="true">${text}</span>`);

export const renderHeading = (text: string): TemplateResult =>
  html`<span part="group-heading" aria-hidden="true">${text}</span>`;

export function renderOptionRow(
  view: RowView,
  option: HTMLOptionElement,
  type: 'radio' | 'checkbox',
): unknown {
  if (option.hidden) return nothing;
  const isDisabled = view.isDisabled || !isEnabled(option);
  const content = html`
    <label part="text">
      <input
        part="input"
        type=${type}
        name="choice"
        value=${option.value}
        .checked=${live(view.isChecked)}
        ?disabled=${isDisabled}
      />
      ${titleOfOption(option)}
    </label>
  `;
  return renderRow({ ...view, isDisabled }, content);
}

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { isEnabled, titleOfOption } from '../../controllers/native-control/option-item.js';
import type { Skin } from '../../skins/registry.js';
import { renderIcon } from '../base/icons.js';

/** The child of `host` that is or holds a node. */
const childWith = (host: Element, node: Node): Node | undefined =>
  [...host.childNodes].find((child) => child.contains(node));

/**
 * For each of the page's radios, the children that make its row: itself, its labels, and a text right
 * after it. There are none if two radios share a child, since a slot takes only whole children.
 */
export function rowsOfRadios(host: Element, radios: HTMLInputElement[]): Node[][] | undefined {
  const holders = radios.map((radio) => childWith(host, radio)!);
  if (new Set(holders).size < radios.length) return undefined;
  return radios.map((radio, i) => {
    const labels = [...(radio.labels ?? [])].flatMap((label) => childWith(host, label) ?? []);
    const next = holders[i].nextSibling;
    return [...new Set([holders[i], ...(next instanceof Text ? [next] : []), ...labels])];
  });
}

function renderRow(
  skin: Skin,
  isChecked: boolean,
  isDisabled: boolean,
  content: unknown,
): TemplateResult {
  return html`
    <div part="row${isChecked ? ' checked' : ''}${isDisabled ? ' disabled' : ''}">
      <span part="box" class="look">${renderIcon(skin, 'success')}</span>${content}
    </div>
  `;
}

export const renderWrappedRow = (
  skin: Skin,
  radio: HTMLInputElement,
  index: number,
  isDisabled: boolean,
): TemplateResult =>
  renderRow(
    skin,
    radio.checked,
    isDisabled,
    html`<span part="text"><slot id="row-${index}"></slot></span>`,
  );

export function renderOptionRow(
  skin: Skin,
  option: HTMLOptionElement,
  isChecked: boolean,
  isGroupDisabled: boolean,
): unknown {
  if (option.hidden) return nothing;
  const isDisabled = isGroupDisabled || !isEnabled(option);
  const content = html`
    <label part="text">
      <input
        part="input"
        type="radio"
        name="choice"
        .value=${option.value}
        .checked=${live(isChecked)}
        ?disabled=${isDisabled}
      />
      ${titleOfOption(option)}
    </label>
  `;
  return renderRow(skin, isChecked, isDisabled, content);
}

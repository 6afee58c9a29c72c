import { html, unsafeCSS, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { States } from '../base/attune-element.js';
import { renderIcon } from '../base/icons.js';
import sheets from '../base/selection-control/selection-control.css?sheets';
import { Toggle } from '../base/selection-control/toggle.js';

/**
 * A checkbox. Given an `action`, it saves itself.
 *
 * @tag async-checkbox
 * @csspart box - What is ticked.
 * @csspart glyph-success - The tick.
 * @cssstate indeterminate - It is neither on nor off.
 */
export class AsyncCheckbox extends Toggle {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  constructor() {
    super('async-checkbox');
  }

  /** Shows it as neither on nor off, until the user presses it. */
  @property({ type: Boolean })
  get indeterminate(): boolean {
    return this.control.input.indeterminate;
  }

  set indeterminate(indeterminate: boolean) {
    this.control.input.indeterminate = !!indeterminate;
    this.requestUpdate();
  }

  /** @internal */
  protected override get cssStates(): States {
    return Object.assign(super.cssStates, { indeterminate: this.indeterminate });
  }

  /** @internal */
  protected renderLook(): TemplateResult {
    return html`<span part="box" class="look">${renderIcon(this.skins.current, 'success')}</span>`;
  }
}

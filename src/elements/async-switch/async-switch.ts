import { html, unsafeCSS, type TemplateResult } from 'lit';
import { trackDrag } from '../../controllers/press/drag.js';
import type { Attributes } from '../../dom/attributes.js';
import type { States } from '../base/attune-element.js';
import sheets from '../base/selection-control/selection-control.css?sheets';
import { Toggle } from '../base/selection-control/toggle.js';

/**
 * A switch, which can be dragged. Given an `action`, it saves itself.
 *
 * @tag async-switch
 * @csspart rail - What the thumb slides in.
 * @csspart thumb - What slides.
 * @cssstate dragging - The thumb follows a pointer.
 * @cssprop --attune-fraction - Set on the container: where the thumb is, from 0 to 1.
 */
export class AsyncSwitch extends Toggle {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** Where a pointer holds the thumb, from 0 to 1. */
  #draggedTo?: number;

  constructor() {
    super('async-switch');
  }

  /** @internal */
  protected override completeAttributes(attributes: Attributes): Attributes {
    return super.completeAttributes({ ...attributes, role: 'switch' });
  }

  /** @internal */
  protected override get cssStates(): States {
    return Object.assign(super.cssStates, { dragging: this.#draggedTo !== undefined });
  }

  /** @internal */
  protected override firstUsed(): void {
    super.firstUsed();
    this.addEventListener('pointerdown', (down) => this.#onPointerDown(down));
  }

  /** @internal */
  protected renderLook(): TemplateResult {
    return html`<span part="rail" class="look"><span part="thumb"></span></span>`;
  }

  /** @internal */
  protected override updated(): void {
    super.updated();
    this.setSkinVariable('--attune-fraction', this.#draggedTo ?? Number(this.checked));
  }

  #onPointerDown(down: PointerEvent): void {
    const { left, right, width, height } =
      this.shadowRoot!.querySelector('.look')!.getBoundingClientRect();
    if (this.isDisabled || down.clientX < left || down.clientX > right) return;
    const travel = Math.max(1, width - height) * (this.matches(':dir(rtl)') ? -1 : 1);
    const start = Number(this.checked);
    const fractionAt = (distance: number) => Math.min(1, Math.max(0, start + distance / travel));
    trackDrag(down, {
      onMove: (distance) => this.#dragTo(fractionAt(distance)),
      onEnd: (distance) => {
        this.#dragTo(undefined);
        const isOn = distance === undefined ? this.checked : fractionAt(distance) > 0.5;
        if (isOn !== this.checked) this.control.input.click();
      },
    });
  }

  #dragTo(fraction: number | undefined): void {
    this.#draggedTo = fraction;
    this.requestUpdate();
  }
}

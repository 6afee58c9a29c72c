import { html, type TemplateResult } from 'lit';
import { listenToInputs } from '../../../controllers/native-control/input-events.js';
import type { Attributes } from '../../../dom/attributes.js';
import { stylePage } from '../../../dom/page-sheet.js';
import { SavingField } from '../field/saving-field.js';
import { renderNote } from '../field/shell.js';
import pageSheets from './native-input.css?sheets';

/**
 * A field around native checkboxes, radios or a range, in whose place a skin draws its own.
 *
 * @csspart input - A native input that the element renders itself. Under a skin it is unseen.
 * @csspart row - The box that takes a press.
 */
export abstract class SelectionControl<Value, Events> extends SavingField<Value, Events> {
  #isListening = false;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#isListening) return;
    this.#isListening = true;
    listenToInputs(this, {
      owns: (target) => this.owns(target),
      onEdit: (event) => this.inputEdited(event),
    });
  }

  /** @internal Whether this is one of its native inputs. */
  protected owns(target: EventTarget): boolean {
    return target === this.control.element;
  }

  /** @internal Hears each `input` and `change`, before the page does. */
  protected inputEdited(event: Event): void {
    this.valueEdited();
    if (event.type === 'change') this.save(event);
  }

  /** @internal */
  protected override childrenChanged(): void {
    this.control.sync();
    this.valueSet();
  }

  /** @internal */
  protected override describeControl(attributes: Attributes, name: string): Attributes {
    const hasNote = this.hint || this.shownError || this.control.naming.description;
    if (hasNote) attributes['aria-describedby'] ??= 'note description';
    return super.describeControl(attributes, name);
  }

  /** @internal Fills the slots that match with these children, in turn, unless they have just those. */
  protected fillSlots(selector: string, ...contents: Node[][]): void {
    const slots = [...this.shadowRoot!.querySelectorAll<HTMLSlotElement>(`slot${selector}`)];
    // All are read first, as a read after a write has the browser assign every slot anew.
    const assigned = slots.map((slot) => slot.assignedNodes());
    slots.forEach((slot, i) => {
      const nodes = contents[i] as Element[];
      const isSame =
        assigned[i].length === nodes.length && nodes.every((it, j) => it === assigned[i][j]);
      if (!isSame) slot.assign?.(...nodes);
    });
  }

  /** @internal The children that no named slot is meant for. */
  protected get looseChildren(): Node[] {
    return [...this.childNodes].filter(
      (it) => it instanceof Text || (it instanceof Element && !it.slot),
    );
  }

  /** @internal Tells the skin where something is. A `style` attribute would break under a strict CSP. */
  protected setSkinVariable(variable: string, value: number): void {
    const container = this.shadowRoot!.getElementById('container')!;
    container.style.setProperty(variable, `${value}`);
  }

  /** @internal */
  protected renderContainer(content: unknown): TemplateResult {
    return html`
      <div id="container" part="container" class=${this.isSkinned ? 'attune-skinned' : ''}>
        ${content} ${renderNote({ ...this.note, extras: this.renderRetry() })}
        ${this.renderDescription()}
      </div>
    `;
  }

  /** @internal */
  protected override updated(): void {
    super.updated();
    if (this.pageControl) stylePage(this, pageSheets.join(''));
  }
}

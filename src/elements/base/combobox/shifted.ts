import { noChange, type ChildPart } from 'lit';
import {
  insertPart,
  removePart,
  setChildPartValue,
  setCommittedValue,
} from 'lit/directive-helpers.js';
import { directive, Directive } from 'lit/directive.js';

/** `removePart` leaves the end marker, and those would add up. */
function discard(part: ChildPart): void {
  removePart(part);
  (part.endNode as ChildNode).remove();
}

class ShiftedDirective extends Directive {
  #parts: ChildPart[] = [];

  render(values: unknown[], _shift: number): unknown {
    return values;
  }

  override update(container: ChildPart, [values, shift]: Parameters<this['render']>): unknown {
    const last = this.#parts;
    this.#parts = values.map((value, i) =>
      setChildPartValue(
        last[i - shift] ?? insertPart(container, i < shift ? last[0] : undefined),
        value,
      ),
    );
    for (const part of last) if (!this.#parts.includes(part)) discard(part);
    setCommittedValue(container, this.#parts);
    return noChange;
  }
}

/**
 * Renders an array by position, as Lit does, but the nodes of entry `i` pass to entry `i + shift`.
 * It only adds and removes at the ends. `repeat` also moves nodes, which a screen reader takes for removing them.
 */
export const shifted = directive(ShiftedDirective);

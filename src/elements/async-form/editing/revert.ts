import { setValue } from '../fields/fields.js';
import type { Snapshot } from '../fields/snapshot.js';

/** Gives each field the value that it had, with the events that an app's bindings follow. */
export function revertTo(snapshot: Snapshot): void {
  for (const [field, value] of snapshot.values) {
    if (!snapshot.hasChanged(field)) continue;
    setValue(field, field.type === 'file' ? '' : value);
    // A radio tells only of being chosen.
    if (field.type === 'radio' && !value) continue;
    for (const type of ['input', 'change'])
      field.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
  }
}

import { clearBoxNameOf } from '../../../interop/django-widgets.js';
import { describeFile, nameOf, type FormField } from '../fields/fields.js';
import type { Snapshot } from '../fields/snapshot.js';

/** Remembers the files that the server has, so that each later autosave does not send them again. */
export class SentFiles {
  readonly #sent = new Map<FormField, string[]>();

  /** Whether the snapshot has a file that the server lacks. */
  hasNewIn({ values }: Snapshot): boolean {
    return [...values].some(
      ([field, files]) =>
        field.type === 'file' &&
        (files as string[]).some((it) => !this.#sent.get(field)?.includes(it)),
    );
  }

  /** The server has the files of this snapshot, and maybe no longer those of an earlier one. */
  note(snapshot: Snapshot): void {
    this.#sent.clear();
    for (const [field, files] of snapshot.values) {
      if (field.type === 'file' && (files as string[]).length)
        this.#sent.set(field, files as string[]);
    }
    this.#emptyCleared(snapshot);
  }

  /** Has each such field post as one with nothing chosen, which servers take for no change. */
  omitFrom(formData: FormData): void {
    for (const [field, sent] of this.#sent) {
      const name = nameOf(field);
      const entries = formData.getAll(name);
      const others = entries.filter(
        (it) => typeof it === 'string' || !sent.includes(describeFile(it)),
      );
      if (others.length === entries.length) continue;
      const [first = new File([], '', { type: 'application/octet-stream' }), ...rest] = others;
      formData.set(name, first);
      for (const entry of rest) formData.append(name, entry);
    }
  }

  /** Once Clear has been saved, neither that box nor a file that was sent before it says anything true. */
  #emptyCleared(snapshot: Snapshot): void {
    const fields = [...snapshot.values.keys()];
    for (const input of fields.filter(({ type }) => type === 'file')) {
      const box = fields.find(({ name }) => name === clearBoxNameOf(input.name));
      if (!box || !snapshot.values.get(box)) continue;
      box.checked = false;
      this.#sent.delete(input);
      if (!snapshot.hasChanged(input)) input.value = '';
    }
  }
}

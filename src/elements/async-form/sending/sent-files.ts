import type { Snapshot } from '../editing/snapshot.js';
import { describeFile, nameOf, type Field } from '../fields.js';

/** Remembers the files that the server has, so that each later autosave does not send them again. */
export class SentFiles {
  readonly #sent = new Map<Field, string[]>();

  /** Whether the snapshot has a file that the server lacks. */
  hasNewIn({ values }: Snapshot): boolean {
    return [...values].some(
      ([field, files]) =>
        field.type === 'file' &&
        (files as string[]).some((it) => !this.#sent.get(field)?.includes(it)),
    );
  }

  /** The server has the files of this snapshot, and maybe no longer those of an earlier one. */
  note({ values }: Snapshot): void {
    this.#sent.clear();
    for (const [field, files] of values) {
      if (field.type === 'file' && (files as string[]).length)
        this.#sent.set(field, files as string[]);
    }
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
}

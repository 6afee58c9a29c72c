/** Puts `text` in the place of a range. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

interface AppliedEdit extends Edit {
  newStart: number;
  newEnd: number;
}

/** The edits for each match of a global pattern. */
export function editsOf(
  text: string,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
): Edit[] {
  return Array.from(text.matchAll(pattern), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
    text: replace(match),
  }));
}

/** An edited text that knows where each of its characters was before. */
export class Rewriting {
  readonly text: string;
  readonly #edits: AppliedEdit[] = [];

  /** The edits are in order, and do not overlap. */
  constructor(original: string, edits: Edit[] = []) {
    let text = '';
    let done = 0;
    for (const edit of edits) {
      text += original.slice(done, edit.start) + edit.text;
      this.#edits.push({ ...edit, newStart: text.length - edit.text.length, newEnd: text.length });
      done = edit.end;
    }
    this.text = text + original.slice(done);
  }

  /** Where the character at `offset` started in the original. */
  startOf(offset: number): number {
    const edit = this.#lastEdit('newStart', offset);
    if (!edit) return offset;
    return offset < edit.newEnd ? edit.start : edit.end + offset - edit.newEnd;
  }

  /** Where it ended. */
  endOf(offset: number): number {
    const edit = this.#lastEdit('newStart', offset);
    return edit && offset < edit.newEnd ? edit.end : this.startOf(offset) + 1;
  }

  /** Where a place in the original has got to. */
  placeOf(originalOffset: number): number {
    const edit = this.#lastEdit('start', originalOffset - 1);
    return edit ? edit.newEnd + Math.max(0, originalOffset - edit.end) : originalOffset;
  }

  isEdited(start: number, end: number): boolean {
    return (this.#lastEdit('newStart', end - 1)?.newEnd ?? 0) > start;
  }

  #lastEdit(key: 'start' | 'newStart', atMost: number): AppliedEdit | undefined {
    let low = 0;
    let high = this.#edits.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#edits[middle][key] <= atMost) low = middle + 1;
      else high = middle;
    }
    return low ? this.#edits[low - 1] : undefined;
  }
}

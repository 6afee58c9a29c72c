import { Corpus } from './corpus.js';
import { readTexts, type FieldText } from './fields.js';
import { isProse, Prose } from './prose.js';
import type { Rewriting } from './text/rewriting.js';
import type { Spellings } from './text/spellings.js';

/** A short text as the corpus has it: as it was written, or in another spelling. */
export interface Name {
  text: string;
  spelling?: Rewriting;
}

/** The texts of some items, which it knows by their places: short ones as names, long ones as prose. */
export class Collection {
  /** Another spelling counts as a field of its own, after all the real ones. */
  readonly names = new Corpus();
  readonly prose = new Prose();
  readonly paths: string[];
  readonly #spellings: Spellings;

  constructor(paths: string[], spellings: Spellings) {
    this.paths = paths;
    this.#spellings = spellings;
  }

  add(texts: FieldText[]): void {
    const { names, paths } = this;
    for (const own of texts) {
      const { text, field } = own;
      if (isProse(own)) this.prose.add(names.itemCount, own, this.#spellings);
      else {
        names.addText(text, field);
        for (const other of this.#spellings.of(text))
          names.addText(other.text, field + paths.length);
      }
    }
    names.endItem();
  }

  textsOf(item: unknown): FieldText[] {
    return readTexts(item, this.paths);
  }

  /** A short text and its other spellings, in the order that the corpus has them. */
  namesOf({ text }: FieldText): Name[] {
    const names: Name[] = [{ text, spelling: undefined }];
    for (const spelling of this.#spellings.of(text)) names.push({ text, spelling });
    return names;
  }
}

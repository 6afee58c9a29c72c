import { check } from '../../checks/arguments.js';
import { areSynonyms, type Synonyms } from './accepted.js';
import { fold, folded } from './fold.js';
import { editsOf, Rewriting, type Edit } from './rewriting.js';

/** German and the Nordic languages spell these out where a keyboard lacks them. */
const UMLAUTS = /[äöüøå]|[aou]\u0308|a\u030a/gi;
/** Several times quicker. */
const MAY_HAVE_UMLAUT = /[^ -~]/;
const NONE: Rewriting[] = [];

function spellOut([letter]: RegExpExecArray): string {
  const spelled = /å/i.test(letter.normalize()) ? 'aa' : `${folded(letter)}e`;
  return letter === letter.toLowerCase() ? spelled : spelled.toUpperCase();
}

/** These make another word of "C". */
const symbolsAt = (text: string, offset: number) => /^[+#]*/.exec(text.slice(offset))![0];

function wordsOf(text: string): Edit[] {
  const words: Edit[] = [];
  fold(text, (unit, boundary, offset) => {
    if (boundary) words.push({ start: offset, end: offset, text: '' });
    const word = words.at(-1)!;
    word.text += String.fromCharCode(unit);
    word.end = offset + 1;
  });
  return words;
}

/** Knows the other ways to write a text. They are indexed beside it, so they forgive as much. */
export class Spellings {
  /** For a folded word or phrase, those that may take its place. */
  readonly #others = new Map<string, string[]>();
  #longest = 0;

  constructor(synonyms: Synonyms = []) {
    check(areSynonyms(synonyms), 'synonyms', 'a list of lists of words', JSON.stringify(synonyms));
    for (const group of synonyms) {
      for (const member of group) {
        const key = folded(member) + /[+#]*$/.exec(member)![0];
        const others = group.filter((other) => other !== member);
        this.#others.set(key, [...(this.#others.get(key) ?? []), ...others]);
        this.#longest = Math.max(this.#longest, key.length);
      }
    }
  }

  of(text: string): Rewriting[] {
    const hasUmlauts = MAY_HAVE_UMLAUT.test(text) && text.search(UMLAUTS) >= 0;
    if (!hasUmlauts && !this.#longest) return NONE;
    const versions = this.#longest ? this.#withSynonyms(text) : [];
    if (hasUmlauts) versions.push(editsOf(text, UMLAUTS, spellOut));
    return versions.map((edits) => new Rewriting(text, edits));
  }

  /** The first version has each word's first synonym, and so on. */
  #withSynonyms(text: string): Edit[][] {
    const words = wordsOf(text);
    const versions: Edit[][] = [];
    let done = 0;
    words.forEach(({ start }, first) => {
      // The "st" of "1st" is no word.
      if (start < done || /\d/.test(text[start - 1])) return;
      const { end = 0, others = [] } = this.#longestPhrase(text, words, first) ?? {};
      others.forEach((other, i) => {
        versions[i] ??= [];
        versions[i].push({ start, end, text: other });
      });
      done = end;
    });
    return versions;
  }

  #longestPhrase(text: string, words: Edit[], first: number) {
    let found: { end: number; others: string[] } | undefined;
    let phrase = '';
    for (let last = first; last < words.length && phrase.length < this.#longest; last++) {
      phrase += words[last].text;
      const symbols = symbolsAt(text, words[last].end);
      const others = this.#others.get(phrase + symbols);
      if (others) found = { end: words[last].end + symbols.length, others };
    }
    return found;
  }
}

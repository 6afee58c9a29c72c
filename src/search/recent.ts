import type { Corpus } from './corpus.js';

/** Enough for a query's phrase and words. */
const MOST_REMEMBERED = 8;

/** What the last searches of a corpus have found, for as long as no word is added to it. */
export class Recent<Finding> {
  readonly #byCorpus = new WeakMap<Corpus, { wordCount: number; findings: Finding[] }>();

  /** The newest first. */
  of(corpus: Corpus): Finding[] {
    const known = this.#byCorpus.get(corpus);
    return known?.wordCount === corpus.wordCount ? known.findings : [];
  }

  note(corpus: Corpus, finding: Finding): Finding {
    const others = this.of(corpus).filter((it) => it !== finding);
    const findings = [finding, ...others].slice(0, MOST_REMEMBERED);
    this.#byCorpus.set(corpus, { wordCount: corpus.wordCount, findings });
    return finding;
  }
}

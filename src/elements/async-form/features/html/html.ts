import { isSuccess } from '../../../../actions/interpret.js';
import type { Feature, FormContext } from '../../features.js';
import { isForBrowser } from '../../native.js';
import type { RecordState, Submission } from '../../record-state.js';
import { PageDisplay } from './display.js';
import { gatherEvidence, type Evidence } from './read-back.js';
import { refresh } from './refresh.js';

/** Reads a server's pages: as evidence for a save, for their hidden fields and errors, and with `swap` to show them. */
export default class HtmlFeature implements Feature {
  readonly #context: FormContext;
  readonly #evidence = new WeakMap<Submission, Evidence>();
  /** The records whose page has turned out not to have the form. */
  readonly #unrendered = new WeakSet<RecordState>();

  constructor(context: FormContext) {
    this.#context = context;
  }

  prepare({ request, record, signal }: Submission): Promise<void> | undefined {
    const isInVain = !record.ownsForm || (this.#unrendered.has(record) && !record.needsTokens);
    if (isInVain || request.isQuery || !record.needsRefresh) return undefined;
    return refresh(record, this.#context, signal).then(
      (hasForm) => void (hasForm || this.#unrendered.add(record)),
      (error) => {
        // The browser shows a sign-in by itself.
        if (!isForBrowser(request, record.urlOf(request))) throw error;
      },
    );
  }

  /** If it fails, as under Trusted Types, the result is that of a page which could not be read. */
  interpret(submission: Submission): Promise<void> {
    return gatherEvidence(submission).then(
      (it) => void this.#evidence.set(submission, it),
      reportError,
    );
  }

  show(submission: Submission): void {
    const { result, reply } = submission;
    const display = this.#displayOf(submission);
    if (isSuccess(result) && reply!.kind !== 'file') display.showSuccess();
    else if (result!.type === 'invalid' || result!.type === 'unconfirmed') display.showFailure();
    // Each rendering may have a token of its own, and only the newest is sure to hold.
    this.#evidence.get(submission)?.again?.giveTokens();
  }

  /** A page that lacks the form is shown only now, so that the result's events could still bubble. */
  finished(submission: Submission): void {
    const display = this.#displayOf(submission);
    if (display.replacesForm) this.#context.apply(submission.record, () => display.showPage());
  }

  #displayOf(submission: Submission): PageDisplay {
    return new PageDisplay(this.#context, submission, this.#evidence.get(submission) ?? {});
  }
}

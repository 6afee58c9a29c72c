import type { EditsController } from './editing/edits.js';
import type { FieldErrors } from './fields/field-errors.js';
import type { FieldPairs } from './pages/field-pairs.js';
import type { ServerPage } from './pages/server-page.js';
import type { SwapOptions, SwapResult } from './pages/swap.js';
import type { Occasion } from './pages/values.js';
import type { Submission } from './request/submission.js';
import type { Exchange } from './answer/exchange.js';

export interface DisplayParts {
  edits: EditsController;
  errors: FieldErrors;
}

type Showing = Pick<SwapOptions, 'submission' | 'occasion' | 'hasAddress' | 'needsForm'>;

function occasionOf({ submission, answer, stays }: Exchange): Occasion {
  if (answer?.kind === 'preview' && answer.page?.form) return 'echoed';
  const isFiltering = submission.settings.isLive && !submission.address;
  return stays || isFiltering ? 'editing' : 'fresh';
}

/** Decides how much of a server's page to show, for each kind of answer. */
export class PageDisplay {
  /** Whether the form is the server's rendering of a refusal, whose marks only the server can remove. */
  showsErrors = false;
  /** Whether a morph is under way, which may move the host. */
  isMorphing = false;
  readonly #host: Element;
  readonly #parts: DisplayParts;

  constructor(host: Element, parts: DisplayParts) {
    this.#host = host;
    this.#parts = parts;
  }

  /** Tells whether the user can see why the form was refused. */
  showRefusal(page: ServerPage, submission: Submission): boolean {
    const { errors } = this.#parts;
    const { errorSelector, regions } = submission.settings;
    const occasion = submission.isPressed ? 'echoed' : 'editing';
    const showing = { submission, occasion, hasAddress: false, needsForm: true } as const;
    const result = page.isForeign
      ? 'unfit'
      : this.#swap(page, showing, () => page.giveHiddenFields(submission, false));
    if (result === 'prevented') return true;
    const isMorphed = result === 'with-form';
    const shown = isMorphed ? page.shownErrors(errorSelector) : [];
    this.showsErrors ||= isMorphed;
    errors.adopt(shown);
    // The page around the form may say why.
    if (isMorphed && regions) return true;
    const messages = page.messages(errorSelector, !isMorphed);
    errors.add(messages);
    return shown.length + messages.length > 0;
  }

  /** If only the browser can show the answer's page, that becomes its `destination`. */
  showSuccess(exchange: Exchange): void {
    const { submission, stays, isRefetched } = exchange;
    const answer = exchange.answer!;
    const page = answer.page!;
    const occasion = occasionOf(exchange);
    const { isInDialog } = submission.settings;
    const hasAddress = !isInDialog && (submission.isQuery || !!answer.isRedirect);
    const needsForm = this.showsErrors || !!submission.address || (isInDialog && !stays);
    // An answer with no page has asked for no change to this one.
    if (isRefetched && !answer.isRedirect && !needsForm) return this.takeOver(exchange);
    if (stays && answer.isRedirect && !page.isHere && submission.settings.mode !== 'default')
      page.giveAddress();
    const mayBeAnothers = occasion === 'fresh' && hasAddress && !page.isHere;
    const result = this.#swap(page, { submission, occasion, hasAddress, needsForm }, () =>
      mayBeAnothers && !page.compare(submission).isSameRecord
        ? page.pairFields(submission, false)
        : this.#giveHiddenFields(exchange),
    );
    if (result === 'with-form') this.showsErrors = false;
    if (result === 'unfit') answer.destination = page.url.href;
  }

  /** Takes the hidden fields of the answer's page, and shows nothing of it. */
  takeOver(exchange: Exchange): void {
    if (exchange.answer?.page?.form)
      this.#parts.edits.ignoring(() => this.#giveHiddenFields(exchange));
  }

  #giveHiddenFields({ submission, answer, isRefetched }: Exchange): FieldPairs {
    const isSaved = answer!.kind === 'saved' && submission.saves;
    return answer!.page!.giveHiddenFields(submission, isSaved, isRefetched ? 'bookkeeping' : 'all');
  }

  /** `pairFields` is called if the page holds the form. */
  #swap(page: ServerPage, showing: Showing, pairFields: () => FieldPairs): SwapResult {
    const { edits } = this.#parts;
    const isFormBusy = edits.gestures.isUnderWay || !showing.submission.snapshot.hasSameFields;
    this.isMorphing = true;
    try {
      return edits.ignoring(() => {
        const fields = page.form && pairFields();
        page.giveTokens();
        return page.swapIn({ ...showing, host: this.#host, isFormBusy, fields });
      });
    } finally {
      this.isMorphing = false;
    }
  }
}

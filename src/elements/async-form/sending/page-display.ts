import type { EditsController } from '../editing/edits.js';
import type { FieldErrors } from '../field-errors.js';
import type { ServerPage } from '../pages/server-page.js';
import type { SwapOptions, SwapResult } from '../pages/swap.js';
import type { Exchange } from './exchange.js';
import type { HiddenState } from './hidden-state.js';
import type { Submission } from './submission.js';

export interface DisplayParts {
  edits: EditsController;
  errors: FieldErrors;
  hiddenState: HiddenState;
}

type Showing = Pick<SwapOptions, 'occasion' | 'hasAddress' | 'needsForm'>;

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

  /** Gives the messages that do not show in their place, or nothing if the page has taken over. */
  showRefusal(page: ServerPage, submission: Submission): string[] | undefined {
    const { errorSelector, regions } = submission.settings;
    const showing = {
      occasion: submission.isPressed ? 'refused' : 'editing',
      hasAddress: false,
      needsForm: true,
    } as const;
    const result = page.isForeign ? 'unfit' : this.#show(page, submission, false, showing);
    if (result === 'prevented') return undefined;
    const isMorphed = result === 'with-form';
    const shown = isMorphed ? page.shownErrors(errorSelector) : [];
    const messages = isMorphed && regions ? [] : page.messages(errorSelector, !isMorphed);
    this.showsErrors ||= isMorphed;
    this.#parts.errors.adopt(shown);
    // The page around the form may say why, and with `swap` that shows.
    return shown.length || (isMorphed && regions)
      ? messages.length
        ? messages
        : undefined
      : messages;
  }

  /** Tells whether it could. If not, the browser has to open the page. */
  showSuccess(
    page: ServerPage,
    submission: Submission,
    { answer, stays, isRefetched }: Exchange,
  ): boolean {
    const { trigger, isQuery, settings, saves } = submission;
    const isEditing =
      trigger === 'filter' ||
      trigger === 'autosave' ||
      stays ||
      (isQuery && settings.isFilter && trigger === 'press');
    const hasAddress = isQuery || !!answer?.isRedirect;
    const needsForm = this.showsErrors || !!submission.address;
    if (stays && answer?.isRedirect && !page.isHere && settings.mode !== 'default')
      page.giveAddress();
    // An answer with no page has asked for no change to this one.
    const showsNothing = isRefetched && !answer?.isRedirect && !needsForm;
    const showing = { occasion: isEditing ? 'editing' : 'fresh', hasAddress, needsForm } as const;
    const result = this.#show(
      page,
      submission,
      saves && !isQuery,
      showsNothing ? undefined : showing,
    );
    if (result === 'with-form') this.showsErrors = false;
    return result !== 'unfit';
  }

  #show(
    page: ServerPage,
    submission: Submission,
    isSaved: boolean,
    showing?: Showing,
  ): SwapResult | undefined {
    const { edits, hiddenState } = this.#parts;
    const isFormBusy = edits.gestures.isUnderWay || !submission.snapshot.hasSameFields;
    const mayBeAnothers = showing?.occasion === 'fresh' && showing.hasAddress && !page.isHere;
    const isOwn = !!page.form && (!mayBeAnothers || page.resembles(submission));
    this.isMorphing = true;
    try {
      return edits.ignoring(() => {
        const fields = isOwn
          ? page.giveHiddenFields(submission, isSaved)
          : page.form && page.pairFields(submission, false);
        page.giveTokens();
        hiddenState.changes++;
        return (
          showing && page.swapIn({ ...showing, host: this.#host, submission, isFormBusy, fields })
        );
      });
    } finally {
      this.isMorphing = false;
    }
  }
}

// What a submission leaves for the next page in its tab. The loader reads this too, so it imports nothing.

/** In `sessionStorage`: the draft of a form that the browser has sent. */
export const SENT_DRAFT_KEY = 'attune:sent-draft';

/** Whether a swap has made this entry of the history. */
export const isSwappedEntry = (state: { attune?: boolean } | null | undefined): boolean =>
  !!state?.attune;

export function hasSentDraft(): boolean {
  try {
    return !!sessionStorage.getItem(SENT_DRAFT_KEY);
  } catch {
    // Storage may be forbidden.
    return false;
  }
}

/** Whether this page needs the form's code even if it has no form. */
export const hasUnfinishedSubmission = (): boolean =>
  isSwappedEntry(history.state) || hasSentDraft();

import type { AsyncAction } from '../../actions/async-action.js';

interface SubmitButton extends Element {
  showSubmission?(action: AsyncAction): void;
}

/** Has the `<async-button>` around a submitter, if there is one, show work that is not its own. */
export function showOnSubmitButton(submitter: Element | null, action: AsyncAction): void {
  submitter?.closest<SubmitButton>('async-button')?.showSubmission?.(action);
}

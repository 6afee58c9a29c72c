import type { AsyncAction } from '../../actions/async-action.js';

interface Mirror extends Element {
  mirror?(action: AsyncAction): void;
}

/** Has the `<async-button>` around a submitter, if there is one, show work that is not its own. */
export function showOnButton(submitter: Element | null, action: AsyncAction): void {
  submitter?.closest<Mirror>('async-button')?.mirror?.(action);
}

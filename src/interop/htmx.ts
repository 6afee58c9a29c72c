/** Fires as htmx sends a request. */
export const BEFORE_SEND = 'htmx:beforeSend';

/** These fire once htmx shows another page. */
export const HTMX_LOADS = ['htmx:pushedIntoHistory', 'htmx:historyRestore'];

/** htmx restores each entry of the history that has this key. */
export const HTMX_STATE = 'htmx';

interface BeforeSendDetail {
  elt: Element;
  xhr: XMLHttpRequest;
  requestConfig: { triggeringEvent?: Partial<SubmitEvent> };
}

/** The request of a `BEFORE_SEND` event, if a click inside `button` or a submit by `submitter` caused it. */
export function requestOf(
  event: Event,
  button: Element,
  submitter?: Element,
): XMLHttpRequest | undefined {
  const { elt, xhr, requestConfig } = (event as CustomEvent<BeforeSendDetail>).detail;
  const cause = requestConfig.triggeringEvent ?? {};
  const isSubmit = !!submitter && cause.submitter === submitter;
  return isSubmit || (cause.type === 'click' && button.contains(elt)) ? xhr : undefined;
}

/** htmx takes the button that last had the focus for the submitter. */
export function announceSubmitter(button: HTMLButtonElement): void {
  if ('htmx-internal-data' in button.form!) {
    button.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
  }
}

// `invalid` fires for a quiet `checkValidity()` and for a report to the user alike. Only in a report
// may a field show its message and take the focus, so reports are noted as they start.
import { isSubmitButton } from '../../dom/forms.js';
import { intercept } from '../../dom/intercept.js';
import { Timer } from '../../timing/timer.js';

interface Report {
  /** The press that will lead to it, once its listeners have run. */
  press?: Event;
  /** Who deals with the first invalid control, and so with the focus. */
  lead?: 'field' | 'browser';
}

/** Fires at a form before the browser validates it for a submit. */
export const SUBMIT_ATTEMPT = 'attune:submit-attempt';

export const noteSubmitAttempt = (form: HTMLFormElement): void =>
  void form.dispatchEvent(new Event(SUBMIT_ATTEMPT));

let current: Report | undefined;
const timer = new Timer();
const watchedForms = new WeakSet<HTMLFormElement>();

/** Runs a call that reports. */
export function reporting<T>(call: () => T): T {
  current = {};
  try {
    return call();
  } finally {
    endReport();
  }
}

export function endReport(): void {
  current = undefined;
  timer.stop();
}

export function watchReports(form: HTMLFormElement): void {
  if (watchedForms.has(form)) return;
  watchedForms.add(form);
  intercept(form, 'reportValidity', reporting);
  intercept(form, 'requestSubmit', (submit) => {
    noteSubmitAttempt(form);
    return reporting(submit);
  });
}

/** Takes a `click` or a `keypress`, which may be about to submit a form. */
export function notePress(press: Event): void {
  const control = (press.target as Element).closest?.<HTMLInputElement>('button, input');
  if (!control?.form) return;
  const submits =
    press.type === 'click' ? isSubmitButton(control) : (press as KeyboardEvent).key === 'Enter';
  if (!submits) return;
  noteSubmitAttempt(control.form);
  current = { press };
  timer.start(0, endReport);
}

/** In a report, lets a field show its own message in place of the browser's bubble. */
export function handleInvalid(event: Event, showInline?: (isFirst: boolean) => void): void {
  const report = current;
  if (!report || report.press?.eventPhase || report.press?.defaultPrevented) return;
  const isFirst = !report.lead;
  report.lead ??= showInline ? 'field' : 'browser';
  // The browser would take the focus on to the first control that is left to it.
  if (showInline || report.lead === 'field') event.preventDefault();
  showInline?.(isFirst);
}

import { announcer } from '../../controllers/announcer/page-announcer.js';
import { SUBMIT_ATTEMPT, watchReports } from '../../controllers/native-control/validity-report.js';
import { ask } from '../../controllers/press/confirmation.js';
import { DOUBLE_PRESS_MS } from '../../dom/double-press.js';
import { closest } from '../../dom/element-methods.js';
import { insteadOfDefault, swallow } from '../../dom/events.js';
import { isSubmitButton, submissionSetting, targetOf } from '../../dom/forms.js';
import { confirmAsTurbo } from '../../interop/turbo-session.js';
import { clock } from '../../timing/clock.js';
import { Timer } from '../../timing/timer.js';
import { isVisible, openAround, untilEdited } from './errors.js';
import type { FormContext } from './features.js';
import { ownerOf, type FormField } from './fields.js';

const EVENTS = ['submit', 'invalid', SUBMIT_ATTEMPT, 'keydown', 'keyup', 'pointerdown', 'click'];

/** Turns a press on Submit into one submission: it drops repeats, asks what has to be asked, and shows what blocks it. */
export class PressGate {
  readonly #context: FormContext;
  readonly #endOfTask = new Timer();
  /** Whether the key is being held, or the click is the second of two. */
  #isRepeat = false;
  /** Whether the gesture that it repeats has yet to submit, as while a validator holds it up. */
  #isOwed = false;
  /** Whether the browser is validating the form for a submit. */
  #isAttempt = false;
  #isTouch = false;
  #submittedAt = -Infinity;

  constructor(context: FormContext) {
    this.#context = context;
    for (const type of EVENTS) context.host.addEventListener(type, this, true);
  }

  handleEvent(event: Event): void {
    const { type, repeat, key, detail, pointerType } = event as KeyboardEvent & PointerEvent;
    const { form } = this.#context.host;
    if (!form) return;
    watchReports(form);
    if (type === 'submit') return this.#onSubmit(event as SubmitEvent, form);
    if (type === 'invalid') return this.#onInvalid(event);
    if (type === 'pointerdown') this.#isTouch = pointerType === 'touch';
    else if (type === 'keyup') this.#isRepeat = false;
    else if (type === 'keydown') this.#pressed(repeat);
    else if (type === 'click' && detail) {
      // Not every browser counts taps.
      const isQuick = this.#isTouch && clock.now() - this.#submittedAt < DOUBLE_PRESS_MS;
      // The first click of the two may have been on whatever was there before this form.
      this.#pressed((detail > 1 && this.#submittedAt > -Infinity) || isQuick);
    }
    const button = type === 'click' && closest<FormField>(event.target as Element, 'button, input');
    const isAttempt =
      type === SUBMIT_ATTEMPT ||
      (button ? isSubmitButton(button) : type === 'keydown' && key === 'Enter');
    if (!isAttempt) return;
    this.#isAttempt = true;
    this.#context.errors.set('browser', []);
    this.#endOfTask.start(0, () => (this.#isAttempt = this.#isRepeat = false));
  }

  #pressed(isRepeat: boolean): void {
    this.#isRepeat = isRepeat;
    this.#isOwed ||= !isRepeat;
  }

  /** The browser says nothing of an invalid field that it cannot focus, as in a closed tab. */
  #onInvalid(event: Event): void {
    const { errors, host } = this.#context;
    const field = event.target as FormField;
    const element = ownerOf(field) ?? field;
    if (!this.#isAttempt) return;
    openAround(element);
    if (isVisible(element)) return;
    event.preventDefault();
    const error = { field, message: field.validationMessage, isMootAfter: untilEdited([field]) };
    errors.set('browser', [...errors.get('browser'), error]);
    queueMicrotask(() => host.revealErrors('browser'));
  }

  #onSubmit(event: SubmitEvent, form: HTMLFormElement): void {
    const { host, features } = this.#context;
    const { submitter, target } = event;
    const goesElsewhere = !/^(_self)?$/.test(targetOf(form, submitter));
    const closesDialog =
      submissionSetting(form, submitter, 'method') === 'dialog' && !host.sendSettings.action;
    if (target !== form || goesElsewhere || closesDialog) return;
    if (this.#isRepeat && !this.#isOwed) return swallow(event);
    this.#isOwed = false;
    this.#context.sync();
    // A press gets an announcement, also if that is the same as the last.
    if (!this.#context.isBusy)
      for (const topic of ['status', 'errors']) announcer.forget(host, topic);
    if (features.run('pressed', submitter).includes(false) || this.#context.isBusy)
      return swallow(event);
    this.#submittedAt = clock.now();
    insteadOfDefault(event, () => void this.#submit(form, submitter));
  }

  async #submit(form: HTMLFormElement, submitter: HTMLElement | null): Promise<void> {
    const { host, localizer, record } = this.#context;
    const question = { tone: 'neutral', anchor: host } as const;
    // With nothing to ask, the request starts in this very task.
    const isAgreed = confirmAsTurbo(form, submitter, (title) => ask({ ...question, title }));
    if (isAgreed !== true && !(await isAgreed)) return;
    const { isCertain, url } = (host.autosave && record.creation) || {};
    if (isCertain || url) {
      const title = localizer.get(isCertain ? 'alreadyCreated' : 'mayBeSaved');
      if (!(await ask({ ...question, title, confirmLabel: localizer.get('createAnother') })))
        return;
    }
    if (record !== this.#context.record || (submitter && (submitter as FormField).form !== form))
      return;
    record.creation = undefined;
    this.#context.submit({ trigger: 'press', submitter });
  }
}

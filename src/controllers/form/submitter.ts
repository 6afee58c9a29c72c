import type { ReactiveController } from 'lit';
import { writeAttribute } from '../attributes.js';
import type { ElementHost } from '../host.js';

/** No slot has this name, so the stand-in is never rendered. */
const SLOT = 'attune-submitter';
const COPIED = [
  'name',
  'value',
  'form',
  'formaction',
  'formenctype',
  'formmethod',
  'formnovalidate',
  'formtarget',
];

interface Submitter extends ElementHost {
  type: string;
  disabled: boolean;
}

/**
 * Only a native button can be a form's default button or an event's `submitter`. So a submit
 * button keeps an unrendered one as a child, and the browser does the rest.
 */
export class SubmitterController implements ReactiveController {
  button?: HTMLButtonElement;
  readonly #host: Submitter;

  constructor(host: Submitter) {
    this.#host = host;
    host.addController(this);
  }

  submit(): void {
    this.hostUpdated();
    this.button?.form?.requestSubmit(this.button);
  }

  /** The data that `form` would send if this button submitted it. */
  readForm(form: HTMLFormElement | null): FormData {
    return new FormData(form ?? undefined, this.button?.form ? this.button : undefined);
  }

  hostUpdated(): void {
    const host = this.#host;
    if (host.type !== 'submit') {
      this.button?.remove();
      this.button = undefined;
      return;
    }
    // A clone of the host brings one along.
    const button = (this.button ??=
      host.querySelector<HTMLButtonElement>(`[slot=${SLOT}]`) ?? document.createElement('button'));
    writeAttribute(button, 'slot', SLOT);
    writeAttribute(button, 'disabled', host.disabled ? '' : null);
    for (const name of COPIED) writeAttribute(button, name, host.getAttribute(name));
    if (button.parentNode !== host) host.append(button);
  }
}

import type { ReactiveController } from 'lit';
import { forwardedAttributes, forwardedNames } from '../control/forwarded.js';
import { attributeText, writeAttribute } from '../dom/attributes.js';
import type { ElementHost } from '../host.js';

/** No slot has this name, so the stand-in is never rendered. */
const SLOT = 'attune-submitter';

interface Submitter extends ElementHost {
  type: string;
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
    this.#sync();
    this.button?.form?.requestSubmit(this.button);
  }

  hostUpdated(): void {
    this.#sync();
  }

  #sync(): void {
    const host = this.#host;
    if (host.type !== 'submit') {
      this.button?.remove();
      this.button = undefined;
      return;
    }
    // A clone of the host brings one along.
    this.button ??=
      host.querySelector<HTMLButtonElement>(`button[slot=${SLOT}]`) ??
      document.createElement('button');
    const { button } = this;
    const forwarded = forwardedAttributes(host, 'submitter');
    writeAttribute(button, 'slot', SLOT);
    for (const name of forwardedNames('submitter')) {
      writeAttribute(button, name, attributeText(forwarded[name]));
    }
    if (button.parentNode !== host) host.append(button);
  }
}

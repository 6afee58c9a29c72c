import type { ReactiveController } from 'lit';
import { announceSubmitter } from '../../interop/htmx.js';
import { isTurboAttribute } from '../../interop/turbo.js';
import type { ElementHost } from '../host/host.js';
import { AttributeWriter } from '../native-control/attribute-writer.js';
import { forwardedAttributes } from '../native-control/forwarded.js';

/** No slot has this name, so the stand-in is never rendered. */
const SLOT = 'attune-submitter';

/**
 * Only a native button can be a form's default button or an event's `submitter`. So a bare submit
 * button keeps an unrendered one as a child, and the browser does the rest.
 */
export class SubmitterController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #isNeeded: () => boolean;
  #writer?: AttributeWriter;

  constructor(host: ElementHost, isNeeded: () => boolean) {
    this.#host = host;
    this.#isNeeded = isNeeded;
    host.addController(this);
  }

  get button(): HTMLButtonElement | undefined {
    return this.#writer?.element as HTMLButtonElement | undefined;
  }

  submit(): void {
    this.sync();
    const { button } = this;
    if (!button?.form) return;
    announceSubmitter(button);
    button.form.requestSubmit(button);
  }

  /** Gives the stand-in the host's attributes as they are now. */
  sync(): void {
    const host = this.#host;
    if (!this.#isNeeded()) {
      this.button?.remove();
      this.#writer = undefined;
      return;
    }
    if (!this.#writer) {
      // A clone of the host brings one along, in whatever state it was.
      host.querySelector(`:scope > [slot=${SLOT}]`)?.remove();
      this.#writer = new AttributeWriter(document.createElement('button'));
    }
    const attributes = forwardedAttributes(host, 'submitter');
    // Other `data-*` would name it twice, as a test ID does.
    for (const name of host.getAttributeNames().filter(isTurboAttribute)) {
      attributes[name] = host.getAttribute(name) || true;
    }
    this.#writer.write({ slot: SLOT, ...attributes });
    if (this.button!.parentNode !== host) host.append(this.button!);
  }

  hostUpdated(): void {
    this.sync();
  }
}

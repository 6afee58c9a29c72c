import { linger } from '../../../controllers/overlay/modal.js';
import { swallow } from '../../../dom/events.js';
import { focusedElement } from '../../../dom/focus.js';
import { motionEnd } from '../../../dom/motion.js';
import { AttuneElement, type States } from '../attune-element.js';

/**
 * A modal `<dialog>` that moves in and out, gives the focus back, and takes no key that was meant for the page.
 *
 * @csspart dialog - The box.
 * @csspart title - The title.
 * @cssstate closing - It has closed, and stays on show until the skin's motion of `dialog` ends.
 */
export abstract class DialogFrame<Events = object> extends AttuneElement<Events> {
  /** @internal What had the focus before. */
  protected opener: HTMLElement | null = null;
  /** Stands for one closing, so that the end of an interrupted one ends no other. */
  #closing?: object;
  #hasNewKey = false;

  /** @internal */
  protected get dialog(): HTMLDialogElement {
    return this.shadowRoot!.querySelector('dialog')!;
  }

  /** @internal */
  protected get isClosing(): boolean {
    return !!this.#closing;
  }

  /** @internal */
  protected override get cssStates(): States {
    return { closing: this.#closing };
  }

  /** @internal */
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    for (const type of ['keydown', 'keypress', 'keyup'])
      root.addEventListener(type, this.#guardKey, true);
    return root;
  }

  /** @internal */
  protected showModal(): void {
    const { dialog } = this;
    this.opener ??= focusedElement();
    this.#closing = undefined;
    this.#hasNewKey = false;
    this.reflectStates();
    dialog.inert = false;
    dialog.removeAttribute('popover');
    dialog.showModal?.();
  }

  /** @internal The page can be used at once. Resolves to whether it has moved out, and was not opened again. */
  protected async closeModal(): Promise<boolean> {
    const { dialog, opener } = this;
    const closing = (this.#closing = {});
    this.opener = null;
    dialog.close?.();
    opener?.focus();
    if (this.isConnected) {
      linger(dialog);
      dialog.inert = true;
      this.reflectStates();
      await motionEnd(dialog);
    }
    if (this.#closing !== closing) return false;
    this.#closing = undefined;
    dialog.removeAttribute('popover');
    this.reflectStates();
    return true;
  }

  /** The key that has opened it may still be down. */
  readonly #guardKey = (event: Event) => {
    const { type, key, repeat } = event as KeyboardEvent;
    this.#hasNewKey ||= type === 'keydown' && !repeat;
    if (!this.#hasNewKey && ['Enter', ' ', 'Escape'].includes(key)) swallow(event);
  };
}

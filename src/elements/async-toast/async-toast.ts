import { css, html, LitElement, type TemplateResult } from 'lit';
import { watchChildren } from '../../dom/children.js';
import { toneOfFlash } from '../../interop/flash.js';
import type { ToastTone } from '../attune-toast/attune-toast.js';
import { showToast } from '../attune-toast/show-toast.js';
import { duration, setting } from '../base/settings.js';

/** The text that has been shown. A page cache copies it, and a morph to a new message removes it. */
const SHOWN = 'data-attune-shown';

/**
 * A server's flash message: plain text with no script, and with it a toast, shown once when it arrives.
 *
 * @tag async-toast
 * @slot - The message. A link in it becomes the toast's action.
 */
export class AsyncToast extends LitElement {
  /** @internal */
  static override styles = css`
    :host {
      display: none !important;
    }
  `;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, SHOWN];
  }

  /** Its colour and icon. The levels of Django's and Rails' messages do too, such as `error` and `notice`. */
  @setting({ parse: toneOfFlash }) tone: ToastTone = 'neutral';

  /** How long it stays: ms, or `forever`. Default: 4000, or 8000 with a link. An error stays until it is closed. */
  @setting({ parse: duration }) duration: number | 'forever' | undefined = undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    watchChildren(this, () => this.requestUpdate());
    this.requestUpdate();
    // The parser may be in the midst of its text.
    if (document.readyState === 'loading')
      addEventListener('DOMContentLoaded', () => this.requestUpdate(), { once: true });
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (value === null) this.requestUpdate();
  }

  /** @internal */
  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  /** @internal */
  protected override updated(): void {
    const text = this.textContent.replace(/\s+/g, ' ').trim();
    const isDue = this.isConnected && document.readyState !== 'loading';
    if (!text || !isDue || this.getAttribute(SHOWN) === text) return;
    this.setAttribute(SHOWN, text);
    void this.#show(text);
  }

  async #show(text: string): Promise<void> {
    const { tone } = this;
    const link = this.querySelector<HTMLAnchorElement>('a[href]');
    const action = link?.textContent.replace(/\s+/g, ' ').trim() ?? '';
    // A link in mid-sentence is a part of it.
    const message =
      (text.endsWith(action) && text.slice(0, text.length - action.length).trim()) || text;
    const duration =
      (this.duration as number | undefined) ?? (tone === 'danger' ? Infinity : undefined);
    if (await showToast({ message, action, tone, duration, anchor: this })) link!.click();
  }
}

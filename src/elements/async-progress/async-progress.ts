import { html, nothing, unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import type { AsyncAction } from '../../actions/async-action.js';
import { ActionController } from '../../controllers/async-state/action.js';
import { SpinnerController } from '../../controllers/async-state/spinner.js';
import { NAMING_ATTRIBUTES, readNaming } from '../../controllers/native-control/naming.js';
import { AttuneElement, type States } from '../base/attune-element.js';
import { renderSpinner } from '../base/icons.js';
import { duration, oneOf, setting } from '../base/settings.js';
import sheets from './async-progress.css?sheets';

export type ProgressVariant = 'bar' | 'ring';

const fraction = (text: string) =>
  text && Number.isFinite(+text) ? Math.min(1, Math.max(0, +text)) : undefined;

/**
 * A progress bar or ring. Given a `controller`, it shows only while that is slow.
 *
 * @tag async-progress
 * @csspart container - The label and the indicator.
 * @csspart label - The label.
 * @csspart rail - The whole length of the bar.
 * @csspart fill - The part of the bar that is done.
 * @csspart spinner - The ring. It is also `determinate` or `indeterminate`.
 * @csspart determinate - A ring that shows how much is done.
 * @csspart indeterminate - A ring with no known progress.
 * @csspart track - What is behind the ring's stroke.
 * @csspart indicator - The ring's stroke.
 * @cssstate indeterminate - It is not known how much is done.
 * @cssstate ring - Its variant is `ring`.
 * @cssstate idle - Its `controller` has nothing to show, so it is unseen. It keeps its room.
 * @cssprop --attune-fraction - Set on the container: how much is done, from 0 to 1.
 */
export class AsyncProgress extends AttuneElement {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING_ATTRIBUTES];
  }

  /** Its shape. */
  @setting({ parse: oneOf('bar', 'ring') }) variant: ProgressVariant = 'bar';

  /** How much is done, from 0 to 1. With none, it shows only that work is going on. */
  @setting({ parse: fraction }) value: number | undefined = undefined;

  /** Says what is going on. For a name that does not show, use `aria-label`. */
  @setting() label = '';

  /** An `AsyncAction`, whose progress it shows while that runs. */
  @setting({ attribute: false }) controller: AsyncAction<never> | undefined = undefined;

  /** How long the `controller` runs before it shows, in ms. */
  @setting({ attribute: 'spinner-delay', parse: duration }) spinnerDelay = 200;

  /** The least time for which it then stays, in ms. */
  @setting({ attribute: 'spinner-min', parse: duration }) spinnerMin = 500;

  readonly #spinner = new SpinnerController(this, this);
  #subscription?: ActionController<never>;

  constructor() {
    super('async-progress');
  }

  /** @internal Lit asks for no render for an attribute that has no property. */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    this.requestUpdate();
  }

  /** @internal */
  protected override get cssStates(): States {
    return {
      indeterminate: this.#fraction === undefined,
      ring: this.variant === 'ring',
      idle: this.controller && !this.#spinner.isShown,
    };
  }

  /** @internal */
  protected override willUpdate(_changed: PropertyValues): void {
    const { controller } = this;
    if (controller) {
      this.#subscription ??= new ActionController(this, controller);
      this.#subscription.action = controller;
    }
    this.#spinner.sync(controller?.state === 'loading');
  }

  /** @internal */
  protected override render(): TemplateResult {
    const { label } = this;
    const done = this.#fraction;
    const skin = this.skins.current;
    const bar = skin.styles.length
      ? html`<span part="rail"><span part="fill"></span></span>`
      : html`<progress value=${done ?? nothing} aria-hidden="true"></progress>`;
    return html`
      <div
        part="container"
        role="progressbar"
        aria-label=${readNaming(this, {}).name || label || this.localizer.get('loading')}
        aria-valuenow=${done === undefined ? nothing : Math.round(done * 100)}
      >
        ${label ? html`<span part="label">${label}</span>` : nothing}
        ${this.variant === 'ring' ? renderSpinner(skin, done) : bar}
      </div>
    `;
  }

  /** @internal A `style` attribute would break under a strict CSP. */
  protected override updated(): void {
    const container = this.shadowRoot!.querySelector('div')!;
    container.style.setProperty('--attune-fraction', `${this.#fraction ?? 0}`);
  }

  get #fraction(): number | undefined {
    const { controller, value } = this;
    if (controller?.progress === undefined) return value;
    // It stays for a moment after the work, and must not seem stuck.
    return controller.state === 'success' ? 1 : controller.progress;
  }
}

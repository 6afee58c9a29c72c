import { unsafeCSS, type TemplateResult } from 'lit';
import { DebounceController } from '../../controllers/async-state/debounce.js';
import type { States } from '../base/attune-element.js';
import sheets from '../base/button/button.css?sheets';
import { Button } from '../base/button/button.js';
import type { ButtonEvents } from '../base/button/properties.js';
import { duration, oneOf, setting } from '../base/settings.js';

export type DebouncedButtonEvents = ButtonEvents;

/**
 * A button that turns a burst of presses into one `click`.
 *
 * @tag debounced-button
 * @cssstate pending - A trailing click is waiting.
 */
export class DebouncedButton extends Button {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** The quiet time that ends a burst, in ms. */
  @setting({ parse: duration }) delay = 300;

  /** Which press of a burst counts: the first, the last or both. */
  @setting({ parse: oneOf('leading', 'trailing', 'both') }) edge: 'leading' | 'trailing' | 'both' =
    'leading';

  /** The longest that a burst may hold back a click, in ms. */
  @setting({ attribute: 'max-wait', parse: duration }) maxWait: number | undefined = undefined;

  readonly #debounce = new DebounceController(this, () => ({
    delay: this.delay,
    maxWait: this.maxWait,
    leading: this.edge !== 'trailing',
    trailing: this.edge !== 'leading',
  }));
  #replaying = false;

  constructor() {
    super('debounced-button');
  }

  /** Whether a trailing click is waiting. */
  get pending(): boolean {
    return this.#debounce.pending;
  }

  /** Sends a waiting click now. */
  flush(): void {
    this.#debounce.flush();
  }

  /** Drops a waiting click, and ends the burst. */
  cancel(): void {
    this.#debounce.cancel();
  }

  /** @internal A press that is due at once passes as it is. A later one is made anew. */
  protected admits(): boolean {
    if (this.#replaying) return true;
    let admitted = false;
    let onDue = () => void (admitted = true);
    void this.#debounce.call(() => onDue());
    onDue = () => {
      this.#replaying = true;
      (this.control.child ?? this).click();
      this.#replaying = false;
    };
    return admitted;
  }

  /** @internal */
  protected override get cssStates(): States {
    return { ...super.cssStates, pending: this.pending };
  }

  /** @internal */
  protected override render(): TemplateResult {
    return this.renderButton();
  }
}

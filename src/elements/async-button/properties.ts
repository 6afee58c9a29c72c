import { property } from 'lit/decorators/property.js';
import type { ButtonAction } from '../../controllers/action/button-action.js';
import { Button } from '../shared/button/button.js';
import type { ButtonEvents } from '../shared/button/properties.js';
import { duration } from '../shared/settings.js';

/** The settings of `<async-button>`, apart from its behaviour. */
export abstract class AsyncButtonProperties<Events extends ButtonEvents> extends Button<Events> {
  /** The work that a press starts. A `Response` that is not `ok` counts as an error. */
  @property({ attribute: false }) action: ButtonAction | undefined;

  /** What a press passes to `controller.run()`. Default: the form's data. */
  @property({ attribute: false }) input: unknown;

  /** Holds it in the loading state, for work that is run elsewhere. */
  @property({ type: Boolean }) loading = false;

  /** Offers Cancel while the action runs. */
  @property({ type: Boolean }) abortable = false;

  /** Shrinks it to a circle for progress and outcome. */
  @property({ type: Boolean, reflect: true }) morph = false;

  /** How long before Cancel is offered, in ms. */
  @property({ attribute: 'abort-delay' }) @duration abortDelay = 250;

  /** Aborts the signal and ends in `error` after so many ms. 0 means never. */
  @property() @duration timeout = 0;

  /** How long success lasts: ms, or `forever`. */
  @property({ attribute: 'success-duration' }) @duration successDuration: number | 'forever' = 1000;

  /** How long an error lasts: ms, or `forever`. */
  @property({ attribute: 'error-duration' }) @duration errorDuration: number | 'forever' = 1000;

  /** How long a cancellation lasts: ms, or `forever`. */
  @property({ attribute: 'aborted-duration' }) @duration abortedDuration: number | 'forever' = 1000;

  /** How long before the spinner appears, in ms. */
  @property({ attribute: 'spinner-delay' }) @duration spinnerDelay = 200;

  /** The least time that the spinner stays, in ms. */
  @property({ attribute: 'spinner-min' }) @duration spinnerMin = 500;
}

import { Button } from '../base/button/button.js';
import type { ButtonEvents } from '../base/button/properties.js';
import { duration, setting } from '../base/settings.js';
import type { ButtonAction } from './button-action.js';

/** The settings of `<async-button>`, apart from its behaviour. */
export abstract class AsyncButtonProperties<Events extends ButtonEvents> extends Button<Events> {
  /** The work that a press starts. A `Response` that is not `ok` counts as an error. */
  @setting({ attribute: false }) action: ButtonAction | undefined = undefined;

  /** What a press passes to `controller.run()`. Default: the form's data. */
  @setting({ attribute: false }) input: unknown = undefined;

  /** Holds it in the loading state, for work that is run elsewhere. */
  @setting({ type: Boolean }) loading = false;

  /** Text beside the spinner, such as "Saving…". The button is wide enough for it from the start. */
  @setting({ attribute: 'loading-label' }) loadingLabel = '';

  /** Offers Cancel while the action runs. */
  @setting({ type: Boolean }) abortable = false;

  /** Shrinks it to a circle for progress and outcome. */
  @setting({ type: Boolean, reflect: true }) morph = false;

  /** How long before Cancel is offered, in ms. */
  @setting({ attribute: 'abort-delay', parse: duration }) abortDelay = 250;

  /** Aborts the signal and ends in `error` after so many ms. 0 means never. */
  @setting({ parse: duration }) timeout = 0;

  /** How long success lasts: ms, or `forever`. */
  @setting({ attribute: 'success-duration', parse: duration }) successDuration: number | 'forever' =
    1000;

  /** How long an error lasts: ms, or `forever`. */
  @setting({ attribute: 'error-duration', parse: duration }) errorDuration: number | 'forever' =
    1000;

  /** How long a cancellation lasts: ms, or `forever`. */
  @setting({ attribute: 'aborted-duration', parse: duration }) abortedDuration: number | 'forever' =
    1000;

  /** How long before the spinner appears, in ms. */
  @setting({ attribute: 'spinner-delay', parse: duration }) spinnerDelay = 200;

  /** The least time that the spinner stays, in ms. */
  @setting({ attribute: 'spinner-min', parse: duration }) spinnerMin = 500;
}

import { byDefault } from '../../dom/events.js';
import { submitImplicitly } from '../../dom/forms.js';

interface InputHost extends HTMLElement {
  form: HTMLFormElement | null;
}

export interface InputListener {
  /** Whether this is one of the host's native inputs. */
  owns(target: EventTarget): boolean;
  /** Hears `input` and `change`, before the page does. */
  onEdit(event: Event): void;
}

/** Hears a host's checkboxes, radios or slider, and does for bare ones what their shadow root stops. */
export function listenToInputs(host: InputHost, { owns, onEdit }: InputListener): void {
  const root = host.shadowRoot!;
  const isBare = ({ target }: Event) => root.contains(target as Node);
  function onInput(event: Event) {
    if (!owns(event.target!)) return;
    onEdit(event);
    if (!isBare(event) || event.composed) return;
    host.dispatchEvent(new Event(event.type, { bubbles: true, composed: true }));
  }
  root.addEventListener('input', onInput, true);
  root.addEventListener('change', onInput, true);
  root.addEventListener('keypress', (event) => {
    const submits =
      (event as KeyboardEvent).key === 'Enter' && owns(event.target!) && isBare(event);
    if (submits) byDefault(event, () => submitImplicitly(host.form));
  });
}

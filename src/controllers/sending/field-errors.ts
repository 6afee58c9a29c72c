import { fieldFor } from '../../actions/field-paths.js';
import type { ServerError } from '../../actions/server-errors.js';
import { writeAttribute } from '../dom/attributes.js';
import { stylePage } from '../dom/page-sheet.js';
import { controlsOf } from '../form/submission.js';

/** By tag, since the loader may have yet to define them. */
const OUR_FIELDS =
  'debounced-input, search-anchor, search-select, async-switch, async-checkbox, async-choice, debounced-slider';
const NO_FIELDS =
  'button, fieldset, output, async-button, debounced-button, [type=hidden], [type=submit]';
const MESSAGE_CSS = `:where(.attune-error) {
  display: block;
  color: var(--attune-error, light-dark(#b3261e, #f2b8b5));
  font-size: 0.875em;
}`;

let messagesMade = 0;

function showOnOurs(field: Element, message: string): () => void {
  field.setAttribute('error', message);
  return () => field.getAttribute('error') === message && field.removeAttribute('error');
}

/** `controls` share a name, as radios do. */
function showOnNative(controls: HTMLElement[], message: string): () => void {
  const last = controls.at(-1)!;
  const note = Object.assign(document.createElement('span'), {
    id: `attune-error-${++messagesMade}`,
    className: 'attune-error',
    textContent: message,
  });
  const label =
    last.nextElementSibling?.matches('label') && last.matches('[type=radio], [type=checkbox]')
      ? last.nextElementSibling
      : last.closest('label');
  (label ?? last).after(note);
  stylePage(note, MESSAGE_CSS);
  const undoings = controls.map((control) => {
    const [invalid, describers] = ['aria-invalid', 'aria-describedby'].map((name) =>
      control.getAttribute(name),
    );
    control.setAttribute('aria-invalid', 'true');
    control.setAttribute('aria-describedby', `${note.id} ${describers ?? ''}`.trim());
    return () => {
      writeAttribute(control, 'aria-invalid', invalid);
      writeAttribute(control, 'aria-describedby', describers);
    };
  });
  return () => {
    note.remove();
    for (const undo of undoings) undo();
  };
}

/** "can't be blank" says nothing without its field. */
const withSubject = ({ path, message }: ServerError) =>
  path.length ? `${path.join(' ').replaceAll('_', ' ')}: ${message}` : message;

/** Puts a server's messages on a form's fields, ours and native, and takes them off again. */
export class FieldErrors {
  /** The messages that have no field. */
  unplaced: string[] = [];
  /** The first field with a message, in the order of the page. */
  first?: HTMLElement;
  readonly #undoings = new Map<string, () => void>();

  /** Replaces all messages. Those for a field that `isStale` are dropped. */
  show(form: HTMLFormElement, errors: ServerError[], isStale: (name: string) => boolean): void {
    this.clear();
    const fields = controlsOf(form).filter((it) => it.name && !it.matches(NO_FIELDS));
    const names = [...new Set(fields.map(({ name }) => name))];
    const placed = errors.map((error) => ({ ...error, name: fieldFor(error.path, names) }));
    this.unplaced = [...new Set(placed.filter(({ name }) => !name).map(withSubject))];
    for (const name of names) {
      const message = placed
        .filter((it) => it.name === name)
        .map((it) => it.message)
        .join(' ');
      if (!message || isStale(name)) continue;
      const controls = fields.filter((field) => field.name === name);
      const ours = controls[0].closest<HTMLElement>(OUR_FIELDS);
      this.#undoings.set(name, ours ? showOnOurs(ours, message) : showOnNative(controls, message));
      this.first ??= ours ?? controls[0];
    }
  }

  /** The user has edited this control. */
  drop(control: Element): void {
    const name = control.getAttribute('name') ?? '';
    this.#undoings.get(name)?.();
    this.#undoings.delete(name);
  }

  clear(): void {
    for (const undo of this.#undoings.values()) undo();
    this.#undoings.clear();
    this.unplaced = [];
    this.first = undefined;
  }
}

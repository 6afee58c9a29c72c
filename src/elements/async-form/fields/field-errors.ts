import { fieldFor } from '../../../actions/field-paths.js';
import type { ServerError } from '../../../actions/server-errors.js';
import { writeAttribute } from '../../../dom/attributes.js';
import { stylePage } from '../../../dom/page-sheet.js';
import {
  fieldsOf,
  groupBy,
  isHidden,
  isTickable,
  labelOf,
  nameOf,
  OUR_FIELDS,
  type FormField,
} from './fields.js';

const MESSAGE_CSS = `:where(.attune-error) {
  display: block;
  color: var(--attune-error, light-dark(#b3261e, #f2b8b5));
  font-size: 0.875em;
}`;

/** A message that shows in the form, whether we put it there or the server did. */
export interface ShownError {
  /** What has to be seen. */
  element: Element;
  /** What it is about. */
  field?: FormField;
  message: string;
}

interface OwnError extends ShownError {
  /** An edit of any of these removes it. */
  fields: Element[];
  remove(): void;
}

let messagesMade = 0;

const ownerOf = (field: FormField) => field.closest<HTMLElement>(OUR_FIELDS);

function showOnOurs(element: Element, message: string) {
  element.setAttribute('error', message);
  const remove = () =>
    element.getAttribute('error') === message && element.removeAttribute('error');
  return { element, remove };
}

/** After the field, and after its label if that is around it or follows a box. */
function endOf(field: FormField): Element {
  const next = field.nextElementSibling;
  if (isTickable(field) && next?.matches('label') && !ownerOf(field)) return next;
  return ownerOf(field) ?? field.closest('label') ?? field;
}

/** One note for all of `fields`, as for a group of boxes. */
function showAsNote(fields: FormField[], message: string) {
  const note = Object.assign(document.createElement('span'), {
    id: `attune-error-${++messagesMade}`,
    className: 'attune-error',
    textContent: message,
  });
  endOf(fields.at(-1)!).after(note);
  stylePage(note, MESSAGE_CSS);
  const undoings = fields.map((field) => {
    const [invalid, describers] = ['aria-invalid', 'aria-describedby'].map((name) =>
      field.getAttribute(name),
    );
    field.setAttribute('aria-invalid', 'true');
    field.setAttribute('aria-describedby', `${note.id} ${describers ?? ''}`.trim());
    return () => {
      writeAttribute(field, 'aria-invalid', invalid);
      writeAttribute(field, 'aria-describedby', describers);
    };
  });
  function remove() {
    note.remove();
    for (const undo of undoings) undo();
  }
  return { element: note, remove };
}

function showOn(fields: FormField[], message: string): OwnError {
  const [owner, ...others] = new Set(fields.map(ownerOf));
  const shown = owner && !others.length ? showOnOurs(owner, message) : showAsNote(fields, message);
  return { ...shown, fields, field: fields[0], message };
}

/** "can't be blank" says nothing without its field. */
const withSubject = (subject: string, message: string) =>
  subject ? `${subject}: ${message}` : message;

const isSeen = (element: Element) =>
  !element.closest('details:not([open])') &&
  (element.checkVisibility?.({ visibilityProperty: true }) ?? true);

function openAround(element: Element): void {
  for (let details; (details = element.closest('details:not([open])'));)
    details.setAttribute('open', '');
}

/** Puts a server's messages on a form's fields, ours and native, and sees to it that each is seen. */
export class FieldErrors {
  #own: OwnError[] = [];
  #shown: ShownError[] = [];
  #unplaced: string[] = [];
  /** Those in a part of the form that is closed. */
  #unseen: ShownError[] = [];

  /** The messages for above the form. */
  get summary(): string[] {
    const unseen = this.#unseen.map(({ field, message }) =>
      withSubject(field ? labelOf(field) || nameOf(field) : '', message),
    );
    return [...new Set([...this.#unplaced, ...unseen])];
  }

  /** Replaces all messages. Those for a field that `isStale` are dropped. */
  show(
    form: HTMLFormElement,
    errors: ServerError[],
    isStale?: (field: FormField) => boolean,
  ): void {
    this.clear();
    if (!errors.length) return;
    const groups = groupBy(
      fieldsOf(form).filter((field) => !isHidden(field)),
      nameOf,
    );
    const names = [...groups.keys()];
    const placed = errors.map((error) => ({ ...error, ...fieldFor(error.path, names) }));
    this.#unplaced = placed
      .filter(({ name }) => !name)
      .map(({ path, message }) => withSubject(path.join(' ').replaceAll('_', ' '), message));
    const byName = groupBy(placed, ({ name }) => name);
    for (const [name, group] of groups) {
      // An index counts what was sent, which among boxes is not each of them.
      const fieldAt = ({ index = -1 }) => (isTickable(group[0]) ? undefined : group[index]);
      for (const [field, its] of groupBy(byName.get(name) ?? [], fieldAt)) {
        const fields = field ? [field] : group;
        if (isStale && fields.some(isStale)) continue;
        this.#own.push(showOn(fields, its.map(({ message }) => message).join(' ')));
      }
    }
    this.adopt(this.#own);
  }

  /** Adds messages for above the form. */
  add(messages: string[]): void {
    this.#unplaced.push(...messages);
  }

  /** Takes the errors that are in the form already, as in a server's rendering of it. */
  adopt(shown: ShownError[]): void {
    this.#shown = shown;
    this.#unseen = shown.filter(({ element, message }) => message && !isSeen(element));
  }

  /** Opens what hides an error. Gives what has to have the focus: a field if possible. */
  reveal(): HTMLElement | undefined {
    for (const { element } of this.#shown) openAround(element);
    this.adopt(this.#shown);
    const seen = this.#shown.filter(({ element }) => isSeen(element));
    const field = seen.find((error) => error.field)?.field;
    if (field) return ownerOf(field)?.matches(':defined') ? ownerOf(field)! : field;
    seen[0]?.element.setAttribute('tabindex', '-1');
    return seen[0]?.element as HTMLElement | undefined;
  }

  /** The user has edited this control. */
  drop(control: Element): void {
    const edited = this.#own.filter(({ fields }) => fields.includes(control));
    for (const { remove } of edited) remove();
    this.#own = this.#own.filter((error) => !edited.includes(error));
    this.#unseen = this.#unseen.filter(({ field }) => field !== control);
  }

  clear(): void {
    for (const { remove } of this.#own.toReversed()) remove();
    this.#own = [];
    this.#shown = [];
    this.#unplaced = [];
    this.#unseen = [];
  }
}

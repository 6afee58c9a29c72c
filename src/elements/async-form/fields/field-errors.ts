import { fieldFor } from '../../../actions/field-paths.js';
import type { ServerError } from '../../../actions/server-errors.js';
import {
  fieldsOf,
  groupBy,
  isHidden,
  isTickable,
  labelOf,
  nameOf,
  ownerOf,
  ownerOfAll,
  type FormField,
} from './fields.js';
import { showAsNote } from './note.js';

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

function showOnOurs(element: Element, message: string) {
  element.setAttribute('error', message);
  const remove = () =>
    element.getAttribute('error') === message && element.removeAttribute('error');
  return { element, remove };
}

function showOn(fields: FormField[], message: string): OwnError {
  const owner = ownerOfAll(fields);
  const shown = owner ? showOnOurs(owner, message) : showAsNote(fields, message);
  return { ...shown, fields, field: fields[0], message };
}

/** "can't be blank" says nothing without its field. */
const withSubject = (subject: string, message: string) =>
  subject ? `${subject}: ${message}` : message;

/** A message that has no field, for above the form. */
export const withPath = ({ path, message }: ServerError): string =>
  withSubject(path.join(' ').replaceAll('_', ' '), message);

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

  /** Those that show in the form itself. */
  get shown(): ShownError[] {
    return this.#shown.filter((error) => !this.#unseen.includes(error));
  }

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
    this.#unplaced = placed.filter(({ name }) => !name).map(withPath);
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

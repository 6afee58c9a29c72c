import { fieldFor } from '../../actions/field-paths.js';
import type { ServerError } from '../../actions/server-errors.js';
import { problemKey } from '../../controllers/announcer/announcer.js';
import { announcer } from '../../controllers/announcer/page-announcer.js';
import { closest, matches } from '../../dom/element-methods.js';
import {
  fieldsOf,
  groupBy,
  isHidden,
  isTickable,
  nameOf,
  ownerOf,
  ownerOfAll,
  titleOf,
  valueOf,
  type FormField,
} from './fields.js';
import { showAsNote } from './note.js';
import { isSameValue } from './snapshot.js';

/** In the order in which they show above the form. `page` is the markup that the form came with. */
const SOURCES = ['page', 'server', 'draft', 'browser', 'schema'] as const;

export type ErrorSource = (typeof SOURCES)[number];

export interface FormError {
  readonly message: string;
  /** What it is about. */
  readonly field?: FormField;
  /** What shows it in the form. With none, or one that is hidden, it shows above the form. */
  readonly element?: Element;
  /** Whether an edit of this control has made it out of date. */
  isMootAfter?(control: Element): boolean;
  /** Takes away what we have added to the form for it. */
  remove?(): void;
}

/** "can't be blank" says nothing without its field. */
const withSubject = (subject: string, message: string) =>
  subject ? `${subject}: ${message}` : message;

/** A message that has no field, for above the form. */
export const withPath = ({ path, message }: ServerError): string =>
  withSubject(path.join(' ').replaceAll('_', ' '), message);

export const isVisible = (element: Element): boolean =>
  !closest(element, 'details:not([open])') &&
  (element.checkVisibility?.({ visibilityProperty: true }) ?? true);

export function openAround(element: Element): void {
  for (let details; (details = closest(element, 'details:not([open])'));)
    details.setAttribute('open', '');
}

/** An error that lasts until one of `fields` has another value. `change` alone, as at Tab, is none. */
export function untilEdited(fields: FormField[]): FormError['isMootAfter'] {
  const values = fields.map(valueOf);
  return (control) =>
    fields.includes(control as FormField) && !isSameValue(values, fields.map(valueOf));
}

function showOn(fields: FormField[], message: string): FormError {
  const error = { message, field: fields[0], isMootAfter: untilEdited(fields) };
  const element = ownerOfAll(fields);
  if (!element) return { ...error, ...showAsNote(fields, message) };
  element.setAttribute('error', message);
  const remove = () =>
    element.getAttribute('error') === message && element.removeAttribute('error');
  return { ...error, element, remove };
}

/** Announces errors, each for its field. Our elements do so too, but not those that have just come with one. */
export function announceErrors(errors: readonly FormError[], isAsked: boolean): void {
  for (const { field, message, element } of errors) {
    if (!message || !element || !isVisible(element)) continue;
    const owner = field && ownerOf(field);
    const source = owner ?? field ?? element;
    const text = owner?.getAttribute('error') || message;
    // A message that is not linked to its field is not read with that.
    const isDescription =
      !field || !!owner?.hasAttribute('error') || field.hasAttribute('aria-describedby');
    const topic = isDescription || !owner ? 'error' : 'note';
    const subject = field && titleOf(field);
    if (isAsked) announcer.forget(source, topic);
    announcer.report(source, topic, {
      text,
      subject,
      isDescription,
      key: problemKey(text),
      kind: 'problem',
    });
  }
}

/** All of a form's messages, by their source. It sees to it that each can be seen. */
export class ErrorStore {
  readonly #errors = new Map<ErrorSource, readonly FormError[]>();
  /** Those whose place in the form is hidden. To ask at each render would cost a layout. */
  readonly #hidden = new WeakSet<FormError>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** The messages for above the form. */
  get summary(): string[] {
    const above = SOURCES.flatMap((source) => this.get(source)).filter(
      (error) => error.message && (!error.element || this.#hidden.has(error)),
    );
    return [
      ...new Set(
        above.map(({ field, message }) => withSubject(field ? titleOf(field) : '', message)),
      ),
    ];
  }

  get(source: ErrorSource): readonly FormError[] {
    return this.#errors.get(source) ?? [];
  }

  set(source: ErrorSource, errors: readonly FormError[]): void {
    const [old, kept] = [new Set(this.get(source)), new Set(errors)];
    const { summary } = this;
    for (const error of old) if (!kept.has(error)) error.remove?.();
    for (const error of errors) if (!old.has(error)) this.#locate(error);
    this.#errors.set(source, errors);
    if (!isSameValue(summary, this.summary)) this.#onChange();
  }

  /** Puts a server's messages on their fields, in place of earlier ones. Those for a field that `isStale` are dropped. */
  place(
    form: HTMLFormElement,
    errors: readonly ServerError[],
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
    const shown: FormError[] = placed
      .filter(({ name }) => !name)
      .map((it) => ({ message: withPath(it) }));
    const byName = groupBy(placed, ({ name }) => name);
    for (const [name, group] of groups) {
      // An index counts what was sent, which among boxes is not each of them.
      const fieldAt = ({ index = -1 }) => (isTickable(group[0]) ? undefined : group[index]);
      for (const [field, its] of groupBy(byName.get(name) ?? [], fieldAt)) {
        const fields = field ? [field] : group;
        if (isStale && fields.some(isStale)) continue;
        shown.push(showOn(fields, its.map(({ message }) => message).join(' ')));
      }
    }
    this.set('server', shown);
  }

  /** Opens what hides a source's errors. Gives what has to have the focus: a field if possible. */
  reveal(source: ErrorSource): HTMLElement | undefined {
    const errors = this.get(source).filter(({ element }) => element);
    for (const error of errors) openAround(error.element!);
    for (const error of errors) this.#locate(error);
    const visible = errors.filter((error) => !this.#hidden.has(error));
    const field = visible.find((error) => error.field)?.field;
    if (field) return matches(ownerOf(field), ':defined') ? ownerOf(field)! : field;
    visible[0]?.element!.setAttribute('tabindex', '-1');
    return visible[0]?.element as HTMLElement | undefined;
  }

  /** The user has edited this control. */
  edited(control: Element): void {
    for (const [source, errors] of this.#errors) {
      const kept = errors.filter((error) => !error.isMootAfter?.(control));
      if (kept.length < errors.length) this.set(source, kept);
    }
  }

  /** Drops all but those that follow the form by themselves. */
  clear(): void {
    for (const source of ['server', 'draft', 'browser'] as const) this.set(source, []);
  }

  #locate(error: FormError): void {
    if (error.element && !isVisible(error.element)) this.#hidden.add(error);
    else this.#hidden.delete(error);
  }
}

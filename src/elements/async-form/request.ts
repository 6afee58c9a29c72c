// The data that passes through a submit.
import type { FormValues } from '../../actions/form-values.js';
import type { ResponseContent } from '../../actions/read-response.js';
import type { FormSchema } from '../../actions/schema-validation.js';
import { fieldsOf, isHidden, nameOf, type FieldValue, type FormField } from './fields.js';
import type { Entry, Snapshot } from './snapshot.js';
import type { FieldValues } from './values.js';

/** Sends a form. A rejection, or a `Response` that is not `ok`, is a failure. */
export type FormAction<Values = FormValues, Id = unknown> = (context: {
  formData: FormData;
  /** The fields as an object or, with a schema, its output. */
  values: Values;
  /** What the form was editing when these edits were made. */
  record: Id;
  signal: AbortSignal;
  progress(fraction: number): void;
}) => unknown;

export interface SendSettings {
  readonly mode: 'default' | 'swap' | 'navigate';
  /** The selectors of what `swap` morphs. Empty in other modes. */
  readonly regions: string;
  readonly action?: FormAction;
  readonly schema?: FormSchema;
  readonly headers?: HeadersInit;
  readonly credentials: RequestCredentials;
  readonly errorSelector: string;
  readonly autosave: boolean;
  readonly isLive: boolean;
  /** Whether a dialog shows what comes of a save, so that the form leads nowhere. */
  readonly isInDialog: boolean;
  /** The page's own limit, if it has set one. */
  readonly timeout?: number;
}

export interface RequestOptions {
  /** The last three are of a filter: an edit, a link in its results, or Back. */
  readonly trigger: 'press' | 'autosave' | 'live' | 'link' | 'traversal';
  readonly submitter?: HTMLElement | null;
  /** A URL to fetch as it is, in place of the form's data. */
  readonly link?: string;
  /** Whether the page is being unloaded. */
  readonly isLast?: boolean;
}

export interface EncodedBody {
  readonly content: string | Blob | FormData;
  /** `fetch` itself names that of a `FormData`, with its boundary. */
  readonly type?: string;
}

/** What a form would send at one moment. */
export interface FormRequest extends RequestOptions {
  readonly settings: SendSettings;
  readonly isPressed: boolean;
  /** Whether the page wrote one such as PUT, which browsers send as GET. */
  readonly hasUnknownMethod: boolean;
  readonly enctype: string;
  /** Whether it goes by GET, and so asks for something. */
  readonly isQuery: boolean;
  /** Whether its button, such as Preview or Export, sends the data elsewhere. */
  readonly isDiverted: boolean;
  /** Whether it stands for the form's edits. With autosave, data that is sent elsewhere does not. */
  readonly saves: boolean;
  /** With the submitter's, and what `formdata` listeners have added. */
  readonly entries: readonly Entry[];
  readonly snapshot: Snapshot;
  /** The record's revision at that moment. */
  readonly revision: number;
  /** Read only for an `action` or a schema. */
  readonly values?: FieldValues;
  /** What the schema has made of them. */
  readonly output?: unknown;
  /** The body, if that is not in UTF-8. */
  readonly encoded?: EncodedBody;
  /** The field that kept an autosave's data from being valid. */
  readonly invalidField?: FormField;
}

/** What came back. */
export interface Reply extends ResponseContent {
  readonly response?: Response;
  /** The `Response`, or what `action` gave. */
  readonly value?: unknown;
  /** What `action` rejected with. */
  readonly rejection?: unknown;
}

export function toFormData(entries: readonly Entry[]): FormData {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}

/**
 * Notes a form's names and hidden values, before a response changes them. Gives a function that
 * makes the same changes to a request that is still waiting. The user's data in that stays as it is.
 */
export function trackHiddenFields(form: HTMLFormElement): (request: FormRequest) => FormRequest {
  const before = new Map(fieldsOf(form).map((it) => [it, [nameOf(it), it.value]]));
  return (request) => {
    const fields = new Set(fieldsOf(form));
    const names = new Map<string, string>();
    for (const [field, [name]] of before) {
      if (fields.has(field)) names.set(name, nameOf(field));
      else if (!names.has(name)) names.set(name, '');
    }
    const renamed = request.entries.map(([name, value]): Entry => [names.get(name) ?? name, value]);
    const data = toFormData(renamed.filter(([name]) => name));
    const values = new Map<FormField, FieldValue>();
    for (const field of fields) {
      const isUpdated = isHidden(field) && before.get(field)?.[1] !== field.value;
      if (isUpdated && data.getAll(field.name).length < 2) data.set(field.name, field.value);
      const value = isUpdated ? field.value : request.snapshot.values.get(field);
      if (value !== undefined) values.set(field, value);
    }
    return { ...request, entries: [...data], snapshot: { ...request.snapshot, values } };
  };
}

import type { FormValues } from '../../../actions/form-values.js';
import type { FormSchema, Verdict } from '../../../actions/verdict.js';
import { submissionSetting } from '../../../dom/forms.js';
import { saveTinyMce } from '../../../interop/tinymce.js';
import type { EditsController } from '../editing/edits.js';
import { fieldsOf, isHidden, nameOf, type FormField } from '../fields/fields.js';
import type { Snapshot } from '../fields/snapshot.js';
import type { FieldValues } from '../fields/values.js';
import { endpointOf, readContent, type Endpoint, type FormContent } from './form-content.js';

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

export type FormMode = 'default' | 'swap' | 'navigate';

export interface SendSettings {
  mode: FormMode;
  /** The selectors of what `swap` morphs. Empty in other modes. */
  regions: string;
  action?: FormAction;
  record?: unknown;
  schema?: FormSchema;
  headers?: HeadersInit;
  credentials: RequestCredentials;
  errorSelector: string;
  autosave: boolean;
  isLive: boolean;
  /** Whether a dialog shows what comes of a save, so that the form leads nowhere. */
  isInDialog: boolean;
  /** The page's own limit, if it has set one. */
  timeout?: number;
}

/** What has started a submission. The last three are of a filter: an edit, a link in its results, or Back. */
export type Trigger = 'press' | 'autosave' | 'live' | 'link' | 'traversal';

export interface SubmissionInit {
  trigger: Trigger;
  submitter?: HTMLElement | null;
  /** Asked for as it is, in place of the form's data. */
  address?: string;
  /** What the form held at an earlier moment. */
  content?: FormContent;
}

/** One sending of a form: what was sent, where to, and why. */
export class Submission {
  readonly trigger: Trigger;
  readonly submitter: HTMLElement | null;
  readonly address?: string;
  readonly pageUrl: string;
  readonly snapshot: Snapshot;
  readonly fieldValues: FieldValues;
  formData: FormData;
  record: unknown;
  /** The schema's, if that has a say. */
  verdict?: Verdict;
  /** Saves of the same record that have to end first. */
  turn?: Promise<unknown>;
  /** What the page's `action` last rejected with. */
  rejection?: unknown;
  /** Whether its form has turned to another record, or has gone, so that it must touch nothing there. */
  isLeft = false;
  /** What the server had before. */
  baseline?: Snapshot;
  /** Whether the request has gone out. */
  isSent = false;
  /** The fields' names in `formData`. */
  readonly #names: Map<FormField, string>;
  #endpoint: Endpoint;

  constructor(
    readonly form: HTMLFormElement,
    readonly settings: SendSettings,
    { trigger, submitter = null, address, content }: SubmissionInit,
    edits: EditsController,
  ) {
    this.trigger = trigger;
    this.submitter = submitter;
    this.address = address;
    this.record = settings.record;
    if (!this.isPressed && !content) saveTinyMce(form);
    content ??= readContent(form, this.isPressed ? { submitter } : undefined);
    this.formData = content.formData;
    this.fieldValues = content.fieldValues;
    this.pageUrl = content.pageUrl;
    this.#endpoint = content.endpoint;
    this.snapshot = edits.snapshot(form);
    this.#names = new Map([...this.snapshot.values.keys()].map((field) => [field, nameOf(field)]));
  }

  get isPressed(): boolean {
    return this.trigger === 'press';
  }

  get url(): URL {
    return new URL(this.address ?? this.#endpoint.action, this.#endpoint.base);
  }

  /** As the page wrote it, in lower case. */
  get method(): string {
    return submissionSetting(this.form, this.submitter, 'method');
  }

  /** Whether it goes by GET, and so asks for something. */
  get isQuery(): boolean {
    return !this.settings.action && this.method !== 'post';
  }

  /** Whether its button, such as Preview or Export, sends the data elsewhere. */
  get isDiverted(): boolean {
    return !!this.submitter?.matches('[formaction], [formmethod]');
  }

  /** Whether a schema has a say. `novalidate` is only about the browser's checks, and Angular always sets it. */
  get isJudged(): boolean {
    return !this.address && !this.submitter?.hasAttribute('formnovalidate');
  }

  /** With autosave, data that was sent elsewhere still has to be saved. */
  get saves(): boolean {
    return !(this.settings.autosave && this.isDiverted);
  }

  /** Whether the browser sends it. We could not show the page of another origin. */
  get isNative(): boolean {
    const { mode, action } = this.settings;
    if (!this.isPressed || action || mode === 'default') return false;
    return mode === 'navigate' || this.url.origin !== location.origin;
  }

  /** Whether the page wrote one such as PUT, which browsers send as GET. */
  get hasUnknownMethod(): boolean {
    return this.isQuery && !/^(get)?$/.test(this.method);
  }

  /**
   * Takes in what an answer has done to the form while this waited: its address, its hidden fields,
   * and the numbers of its rows. The user's data stays as it was, since it may be disabled or unjudged by now.
   */
  catchUp(): void {
    const { snapshot, form } = this;
    if (form.isConnected) this.#endpoint = endpointOf(form, this.submitter);
    const fields = new Set(fieldsOf(form));
    const isChanged = (field: FormField) =>
      !fields.has(field) || nameOf(field) !== this.#names.get(field);
    const renamed = new Map(
      [...this.#names]
        .filter(([field]) => isChanged(field))
        .map(([field, name]) => [name, fields.has(field) ? nameOf(field) : '']),
    );
    const hidden = [...fields].filter((field) => isHidden(field) && snapshot.hasChanged(field));
    if (!renamed.size && !hidden.length) return;
    const entries = [...this.formData];
    this.formData = new FormData();
    for (const [name, value] of entries) {
      if (renamed.get(name) !== '') this.formData.append(renamed.get(name) ?? name, value);
    }
    for (const { name, value } of hidden) {
      if (this.formData.getAll(name).length < 2) this.formData.set(name, value);
    }
    snapshot.takeHiddenFields(fields);
  }
}

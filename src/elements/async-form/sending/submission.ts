import { rawSetting, submissionSetting } from '../../../controllers/form/submission.js';
import { saveTinyMce } from '../../../interop/tinymce.js';
import type { EditsController } from '../editing/edits.js';
import type { Snapshot } from '../editing/snapshot.js';
import type { SentFiles } from './sent-files.js';

/** Sends a form. A rejection, or a `Response` that is not `ok`, is a failure. */
export type FormAction = (context: {
  formData: FormData;
  signal: AbortSignal;
  progress(fraction: number): void;
}) => unknown;

export type FormMode = 'default' | 'swap' | 'navigate';

export interface SendSettings {
  mode: FormMode;
  /** The selectors of what `swap` morphs. Empty in other modes. */
  regions: string;
  action?: FormAction;
  headers?: HeadersInit;
  credentials: RequestCredentials;
  errorSelector: string;
  autosave: boolean;
  isFilter: boolean;
  /** The page's own limit, if it has set one. */
  timeout?: number;
}

/** What has started a submission. The last three are of a filter: an edit, a link in its results, or Back. */
export type Trigger = 'press' | 'autosave' | 'filter' | 'link' | 'traversal';

export interface SubmissionInit {
  trigger: Trigger;
  submitter?: HTMLElement | null;
  /** Asked for as it is, in place of the form's data. */
  address?: string;
}

/** One sending of a form: what was sent, where to, and why. */
export class Submission {
  readonly trigger: Trigger;
  readonly submitter: HTMLElement | null;
  readonly address?: string;
  formData!: FormData;
  snapshot!: Snapshot;
  /** What the server had before. */
  baseline?: Snapshot;
  /** Whether the request has gone out. */
  isSent = false;
  readonly #edits: EditsController;
  readonly #files: SentFiles;

  constructor(
    readonly form: HTMLFormElement,
    readonly settings: SendSettings,
    { trigger, submitter = null, address }: SubmissionInit,
    { edits, files }: { edits: EditsController; files: SentFiles },
  ) {
    this.trigger = trigger;
    this.submitter = submitter;
    this.address = address;
    this.#edits = edits;
    this.#files = files;
    this.read();
  }

  get isPressed(): boolean {
    return this.trigger === 'press';
  }

  get url(): URL {
    const action = this.address ?? rawSetting(this.form, this.submitter, 'action');
    return new URL(action || document.URL, document.baseURI);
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

  /** Takes the form's data as it is now. */
  read(): void {
    const { form, submitter } = this;
    if (!this.isPressed) saveTinyMce(form);
    const isOfForm = (submitter as HTMLButtonElement | null)?.form === form;
    this.formData = new FormData(form, isOfForm ? submitter : null);
    this.#files.omitFrom(this.formData);
    this.snapshot = this.#edits.snapshot(form);
  }
}

import type { AsyncAction } from '../../actions/async-action.js';
import {
  canRetry,
  failureOf,
  isSuccess,
  type Facts,
  type Result,
} from '../../actions/interpret.js';
import { SaveQueue } from '../../actions/save-queue.js';
import { isObject } from '../../checks/arguments.js';
import { matches } from '../../dom/element-methods.js';
import { pageUrlOf } from '../../dom/form-page.js';
import { submissionSetting } from '../../dom/forms.js';
import { csrfHeaders, isTokenName } from '../../interop/csrf.js';
import { addChosenOptions } from '../../interop/django-widgets.js';
import { isNewPage } from '../../interop/routes.js';
import { isRowSetName, isVersionName } from '../../interop/server-markup.js';
import { blockingFieldOf, fieldsOf, isHidden, nameOf } from './fields.js';
import {
  trackHiddenFields,
  type FormRequest,
  type RequestOptions,
  type SendSettings,
  type Reply,
} from './request.js';
import { diff, read, readMarkup, type Snapshot } from './snapshot.js';
import { FieldValues } from './values.js';

/** A route gives as text the id that a server gives as a number. */
const keyOf = (id: unknown) => (isObject(id) && !Array.isArray(id) ? id : `${id ?? ''}`);

export const isSameId = (a: unknown, b: unknown): boolean => keyOf(a) === keyOf(b);

/** Whether a record has no id, or none yet. */
export const lacksId = (id: unknown): boolean => keyOf(id) === '' || id === 'new';

/** One request, from its place in the queue to its result. */
export interface Submission {
  request: FormRequest;
  readonly record: RecordState;
  /** Aborts when it is cancelled, dropped or out of time. */
  readonly signal: AbortSignal;
  /** The states that the form and its button show. */
  readonly action: AsyncAction;
  /** Resolves once it has a result, and the page has had its events. */
  readonly ended: Promise<void>;
  /** The fields that the server may lack, and what it had before. */
  readonly edits: readonly Element[];
  readonly baseline?: Snapshot;
  readonly reply?: Reply;
  facts?: Facts;
  readonly result?: Result;
  readonly error?: unknown;
  /** A URL for the browser to open at the end. */
  destination?: string;
  /** Whether the page is being left for it, so that nothing is lost. */
  isLeaving?: boolean;
  /** Whether the user can see why it failed, with no message of ours. */
  isExplained?: boolean;
  /** Sends it, at its turn in the queue. Resolves when it has ended. */
  send(): Promise<void>;
  /** Ends it as if it had never been. */
  drop(): void;
  /** Has its data saved again, as an older save may have landed after it. */
  resend(overtaken: Snapshot): void;
}

/** Those with a save that is under way, or has failed unseen. The user may come back to one in another form. */
const unfinished = new Map<RecordState, number>();

/** One record in one form: where it is sent, what the server has of it, and its saves. */
export class RecordState {
  /** The form's page. Back, Turbo and htmx change the document's URL before the form goes. */
  pageUrl!: URL;
  /** The form's `action` attribute. */
  action!: string | null;
  /** What the server was last known to have. */
  baseline?: Snapshot;
  /** The form as the user last left it. */
  current?: Snapshot;
  /** Counts the edits. */
  revision = 0;
  /** Whether the user has yet to touch the values that the app has loaded. */
  isFresh = false;
  /** Whether the fields still show the last record, so that they must not be saved as this one. */
  awaitsLoad = false;
  /** An autosave's edits that have not been sent. By the time that an app names another record, the fields may show that. */
  unsent?: FormRequest;
  /** The submissions that have no result yet, oldest first. */
  open: Submission[] = [];
  /** The newest that has one. */
  last?: Submission;
  /** A save that the hidden fields know nothing of. It may or may not have landed. */
  unsynced?: Submission;
  /** Whether the server may have rejected the form's tokens. */
  needsTokens = false;
  /** Set once a save has made a record that this form cannot edit, or may have. */
  creation?: { isCertain: boolean; url?: string };
  /** Set when the form turns to another record. That may prove to be this one, by its new id. */
  next?: { id: unknown; hasSameForm: boolean; isItself?: boolean };
  /** The state that has saved this record since, in a later form. */
  successor?: RecordState;
  #newestSave?: Submission;
  #queue = new SaveQueue((submission: Submission) => submission.send());
  #base!: string;
  #changes: Element[] = [];
  /** The fields of saves that were not confirmed. The server may have any of the values that were sent. */
  #doubted = new Set<Element>();
  #sentRevision = 0;
  /** Whether it is sent by `fetch`, and its first field's name, which as a rule differs between kinds of record. */
  #kind = '';
  #hasHad201 = false;

  constructor(
    readonly form: HTMLFormElement,
    public id: unknown,
  ) {
    this.fixUrl();
  }

  /** What the server may lack. */
  get edits(): Element[] {
    return [...new Set([...this.#changes, ...this.#doubted])];
  }

  get isDirty(): boolean {
    const isSaving = this.open.some(({ request }) => request.saves);
    return this.#changes.length + this.#doubted.size > 0 || (isSaving && !this.isFresh);
  }

  /** Whether there are edits that no save has taken along. */
  get hasUnsentEdits(): boolean {
    return this.isDirty && this.revision !== this.#sentRevision;
  }

  get creates(): boolean {
    const { id } = this;
    return id == null ? this.#hasHad201 || isNewPage(this.pageUrl) : lacksId(id);
  }

  /** Whether another autosave would do harm: make a second record, or overwrite somebody's change. */
  get blocksAutosave(): boolean {
    return !!this.creation || failureOf(this.last?.result) === 'conflict';
  }

  /** Whether a second save with the same hidden fields would conflict, or make rows twice. */
  get goesStale(): boolean {
    return fieldsOf(this.form).some(
      (field) => isRowSetName(nameOf(field)) || (isHidden(field) && isVersionName(field.name)),
    );
  }

  /** Whether the form's page has to be fetched before the next save: for its hidden fields, or to see if a file has landed. */
  get needsRefresh(): boolean {
    const { unsynced } = this;
    const isUnknown = unsynced?.result?.type !== 'saved';
    const hasFile = unsynced?.edits.some((field) => matches(field, '[type=file]'));
    return this.needsTokens || (!!unsynced && ((isUnknown && hasFile) || this.goesStale));
  }

  /** Whether its form can no longer show how its saves end. */
  get isInBackground(): boolean {
    return !!this.next || !this.form.isConnected;
  }

  /** Whether a response may change the form. */
  get ownsForm(): boolean {
    return !this.next?.hasSameForm;
  }

  /** Takes the URLs as they are now, for a record that the form can edit. */
  fixUrl(pageUrl = pageUrlOf(this.form)): void {
    this.pageUrl = pageUrl;
    this.#base = document.baseURI;
    this.action = this.form.getAttribute('action');
    this.creation = undefined;
    this.#hasHad201 = false;
  }

  urlOf({ link, submitter }: Partial<RequestOptions>): URL {
    const action = link ?? submitter?.getAttribute('formaction') ?? this.action;
    return action && URL.canParse(action, this.#base)
      ? new URL(action, this.#base)
      : new URL(this.pageUrl);
  }

  /** Takes the form as the server has it. With no `snapshot`, that is whatever it holds at the next edit. */
  markSaved(snapshot?: Snapshot, current = snapshot): void {
    this.baseline = snapshot;
    this.current = current;
    this.#changes = snapshot && current !== snapshot ? diff(snapshot, current!) : [];
    this.#doubted.clear();
  }

  /** Takes the form after what may have been an edit. */
  edit(snapshot: Snapshot): void {
    this.baseline ??= readMarkup(this.form);
    if (diff(this.current ?? this.baseline, snapshot).length) this.revision++;
    this.current = snapshot;
    this.#changes = diff(this.baseline, snapshot);
  }

  doubt(fields: readonly Element[]): void {
    for (const field of fields) this.#doubted.add(field);
  }

  createRequest(settings: SendSettings, options: RequestOptions): FormRequest {
    const { form } = this;
    const { trigger, submitter = null } = options;
    const data = new FormData(form, submitter);
    // No script has had a `submit` event, at which Django's admin would do this.
    if (trigger !== 'press') addChosenOptions(form, data);
    const method = submissionSetting(form, submitter, 'method');
    const isQuery = !settings.action && method !== 'post';
    const isDiverted = matches(submitter, '[formaction], [formmethod]');
    const snapshot = read(form);
    if (this.isDirty || trigger === 'autosave') this.edit(snapshot);
    return {
      ...options,
      settings,
      isQuery,
      isPressed: trigger === 'press',
      hasUnknownMethod: isQuery && !/^(get)?$/.test(method),
      isDiverted,
      snapshot,
      enctype: submissionSetting(form, submitter, 'enctype'),
      saves: !(settings.autosave && isDiverted),
      entries: [...data],
      revision: this.revision,
      values: settings.action || settings.schema ? new FieldValues(form) : undefined,
      invalidField: trigger === 'autosave' ? blockingFieldOf(form) : undefined,
    };
  }

  /** Puts a submission behind the earlier saves of this record, in this form or in one that has gone. */
  enqueue(submission: Submission): void {
    const { saves, revision, snapshot, settings } = submission.request;
    const [first] = snapshot.values.keys();
    this.#kind = `${!settings.action} ${first && nameOf(first)}`;
    for (const other of unfinished.keys()) {
      if (other === this || !other.isInBackground || !other.#mayBe(this)) continue;
      if (other.open.length && !this.open.length) this.#queue = other.#queue;
      // Two kinds of record may share an id, but hardly a page too.
      if (saves && other.pageUrl.pathname === this.pageUrl.pathname) other.successor = this;
    }
    if (saves) {
      this.#sentRevision = revision;
      this.#newestSave = submission;
      this.unsent = this.successor = undefined;
      this.isFresh = false;
    }
    this.open.push(submission);
    void submission.ended.then(this.retain());
    this.#queue.waiting.push(submission);
  }

  /** Starts the first save of the queue, in this very task if none is under way. */
  run(): void {
    void this.#queue.run();
  }

  /** Takes in what a submission's result means for the next save. */
  finish(submission: Submission): void {
    const { request, reply, facts } = submission;
    const result = submission.result!;
    const { status = 0, redirect } = facts?.response ?? {};
    const failure = failureOf(result);
    const mayBeApplied = result.type === 'saved' || result.type === 'unconfirmed';
    this.open = this.open.filter((it) => it !== submission);
    if (result.type === 'ignored' && !reply) return;
    if (request.saves || !isSuccess(result) || this.last?.error) this.last = submission;
    // Django, Rails, Laravel and ASP.NET each have another status for a stale token.
    if (failure === 'signedOut' || (failure && status >= 400 && status < 500 && !canRetry(result)))
      this.needsTokens =
        request.entries.some(([name]) => isTokenName(name)) || csrfHeaders().length > 0;
    if (!request.saves || request.isQuery) return;
    const isLost = facts?.failure?.mayHaveArrived || status >= 500;
    if ((mayBeApplied || isLost) && !request.settings.action) this.unsynced = submission;
    this.#hasHad201 ||= status === 201;
    // The app has only given the new record its id, so the edits that wait are for that.
    if (this.next && this.isNamedBy(submission, this.next.id)) {
      this.id = this.next.id;
      this.next.isItself = true;
    }
    if (!mayBeApplied || !this.creates) return;
    const response = reply?.response;
    const url =
      response?.headers.get('location') ?? (redirect === 'elsewhere' ? response!.url : '');
    const isValid = !!url && URL.canParse(url, this.urlOf({}));
    this.creation = {
      isCertain: result.type === 'saved',
      url: isValid ? new URL(url, this.urlOf({})).href : undefined,
    };
  }

  /** Call it once the form shows the result. */
  updateBaseline(submission: Submission): void {
    const { request, result, reply } = submission;
    const { saves, isQuery, snapshot, revision, trigger } = request;
    if (!saves || this.isFresh) return;
    if (result!.type === 'saved' || (isSuccess(result) && isQuery && reply?.kind === 'html')) {
      // The response may have rewritten the form, which is no edit.
      if (revision !== this.revision) this.markSaved(snapshot, this.current);
      else this.markSaved(this.ownsForm ? read(this.form) : snapshot);
    } else if (isSuccess(result)) this.revision++;
    else {
      this.baseline ??= this.current = snapshot;
      this.doubt([...submission.edits, this.form]);
      const willRetry = trigger === 'autosave' && canRetry(result) && !this.open.length;
      if (willRetry && !this.isInBackground) this.unsent ??= request;
    }
  }

  /** Runs a change to the form's names and hidden fields, and makes it to the requests that wait too. */
  updateWaiting(change: () => void): void {
    const update =
      (this.open.length || this.unsent) && this.ownsForm && trackHiddenFields(this.form);
    change();
    if (!update || !this.ownsForm) return;
    for (const submission of this.open) submission.request = update(submission.request);
    this.unsent &&= update(this.unsent);
  }

  /** A save that has timed out may yet land, after newer ones. */
  awaitOverdue({ snapshot }: FormRequest, response: Promise<unknown>): void {
    const resend = (record: RecordState): void =>
      record.successor ? resend(record.successor) : record.#newestSave!.resend(snapshot);
    void response
      .then(
        () => resend(this),
        () => {},
      )
      .finally(this.retain());
  }

  /** Has later forms of this record know of it, until the returned function is called. */
  retain(): () => void {
    unfinished.set(this, (unfinished.get(this) ?? 0) + 1);
    return () => {
      const count = unfinished.get(this)! - 1;
      if (count) unfinished.set(this, count);
      else unfinished.delete(this);
    };
  }

  /** Whether a save has given this new record that id: alone, in JSON, or as HTTP clients hold that. */
  isNamedBy(save: Submission | undefined, id: unknown): boolean {
    if (save?.result?.type !== 'saved' || !lacksId(this.id) || lacksId(id)) return false;
    const { value } = save.result;
    const json = Object(save.reply?.json) as { id?: unknown; data?: { id?: unknown } };
    return [value, json.id, json.data?.id].some((it) => isSameId(it, id));
  }

  #mayBe(other: RecordState): boolean {
    if (this.#kind !== other.#kind) return false;
    if (!lacksId(this.id)) return isSameId(this.id, other.id);
    if (!lacksId(other.id)) return isSameId(this.next?.id, other.id);
    // Each new record is another, unless a URL of its own sets it apart.
    return (
      this.#kind.startsWith('true') && !this.creates && this.urlOf({}).href === other.urlOf({}).href
    );
  }
}

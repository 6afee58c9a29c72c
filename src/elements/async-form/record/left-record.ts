import { AsyncAction } from '../../../actions/async-action.js';
import { LeftSave, type FailureNotice } from '../../../actions/left-save.js';
import { reasonOf } from '../../../actions/send-error.js';
import { Verdict } from '../../../actions/verdict.js';
import { HiddenState } from '../answer/hidden-state.js';
import { Exchange } from '../answer/exchange.js';
import { Redirects } from '../request/redirects.js';
import type { SentFiles } from '../request/sent-files.js';
import type { Submission } from '../request/submission.js';
import { isNew, isSameRecord, namesRecord } from './identity.js';

export interface LeftRecordInit {
  /** The newest data that the record has. */
  submission: Submission;
  /** How that has fared, if it has had its turn. */
  outcome?: Promise<unknown>;
  /** An older save that is still under way. */
  earlier?: Promise<unknown>;
  /** What the form edits now. */
  next: unknown;
  files: SentFiles;
  tell(notice: FailureNotice): Promise<boolean>;
  onSaved(result: unknown): void;
}

/** They outlast their forms: the user may come back to a record in a new one. */
const records = new Set<LeftRecord>();

function guardPage(event: Event): void {
  if ([...records].some(({ save }) => save.isAtRisk)) event.preventDefault();
}

function reconnected(): void {
  for (const { submission, save } of records) if (!submission.isPressed) save.reconnected();
}

const firstNameOf = ({ fieldValues }: Submission) => fieldValues.groups.keys().next().value;

/** Sees the last edits of a record to their end, after its form has gone or has turned to another. */
export class LeftRecord {
  readonly save: LeftSave;
  readonly submission: Submission;
  readonly #init: LeftRecordInit;
  /** Two kinds of record may share an id, but hardly a page too. */
  #path: string;

  constructor(init: LeftRecordInit) {
    const { submission, outcome } = init;
    this.#init = init;
    this.submission = submission;
    this.#path = new URL(submission.pageUrl).pathname;
    if (!outcome) submission.turn = LeftRecord.turnOf(submission);
    this.save = new LeftSave(outcome?.then(init.onSaved) ?? this.#sendAfterEarlier(), {
      send: () => this.#send(),
      mayRetry: (error) => reasonOf(error) !== 'invalid' && reasonOf(error) !== 'conflict',
      tell: init.tell,
      onChange: () => this.#changed(),
    });
    this.#changed();
  }

  /** What a new save has to wait for, so that an older one of its record cannot land after it. */
  static turnOf(submission: Submission): Promise<unknown> | undefined {
    const namesakes = [...records].filter((left) => left.#mayBeOf(submission));
    const { pathname } = new URL(submission.pageUrl);
    for (const left of namesakes) if (left.#path === pathname) left.save.outdate();
    const running = namesakes.filter(({ save }) => save.state === 'saving');
    return running.length ? Promise.all(running.map(({ save }) => save.tried)) : undefined;
  }

  #mayBeOf(other: Submission): boolean {
    const { submission } = this;
    const { record } = submission;
    if (firstNameOf(submission) !== firstNameOf(other)) return false;
    if (!isNew(record)) return isSameRecord(record, other.record);
    if (!isNew(other.record)) return isSameRecord(this.#init.next, other.record);
    // Each new record is another, unless an address of its own tells them apart.
    return !other.settings.action && submission.url.href === other.url.href;
  }

  async #sendAfterEarlier(): Promise<void> {
    const { submission, earlier, next } = this.#init;
    const result = await earlier?.catch(() => {});
    // That save has made the record, and the app has only given it its name.
    if (isNew(submission.record) && namesRecord(result, next)) {
      submission.record = next;
      this.#path = location.pathname;
    }
    return this.#send();
  }

  async #send(): Promise<void> {
    const { submission, files, onSaved } = this.#init;
    const { schema, timeout } = submission.settings;
    const needsVerdict =
      submission.isJudged && (submission.verdict?.state ?? 'failed') === 'failed';
    if (schema && needsVerdict)
      submission.verdict = new Verdict(schema, submission.fieldValues.nest());
    const exchange = new Exchange(submission, {
      files,
      redirects: new Redirects(),
      hiddenState: new HiddenState(files),
    });
    const action = new AsyncAction((context) => exchange.run({ ...context, isQueued: false }), {
      timeout,
      successDuration: Infinity,
      errorDuration: Infinity,
    });
    onSaved(await action.run());
  }

  #changed(): void {
    const { state } = this.save;
    if (state === 'saved' || state === 'dropped') records.delete(this);
    else records.add(this);
    const listen = records.size ? 'addEventListener' : 'removeEventListener';
    globalThis[listen]('beforeunload', guardPage);
    globalThis[listen]('online', reconnected);
  }
}

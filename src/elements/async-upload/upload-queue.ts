import { AsyncAction } from '../../actions/async-action.js';
import { DEADLINE_MS, withDeadline } from '../../timing/deadline.js';
import type { Observable } from '../../timing/observable.js';

/** Sends one file, and gives the id that the form posts for it. */
export type UploadAction = (context: {
  file: File;
  signal: AbortSignal;
  /** Reports how much has been sent, from 0 to 1. */
  progress(fraction: number): void;
}) => string | number | PromiseLike<string | number> | Observable<string | number>;

/** A file that is `chosen` goes with the form. The other states are of one that goes by itself. */
export type UploadState = 'chosen' | 'waiting' | 'uploading' | 'done' | 'failed' | 'cancelled';

export interface Upload {
  readonly file: File;
  state: UploadState;
  progress?: number;
  id?: string;
  error?: unknown;
}

export interface UploadQueueSettings {
  /** There is none for files that go with the form. */
  action(): UploadAction | undefined;
  /** How long an upload may be silent, if the page has said. */
  timeout(): number | undefined;
  onChange(): void;
  /** It is done, or has failed. */
  onEnd(upload: Upload): void;
}

const AT_ONCE = 3;

/** The files of an `<async-upload>`, in their order, and the sending of each. */
export class UploadQueue {
  uploads: readonly Upload[] = [];
  readonly #settings: UploadQueueSettings;
  readonly #running = new Map<Upload, AsyncAction<void, string>>();

  constructor(settings: UploadQueueSettings) {
    this.#settings = settings;
  }

  get files(): File[] {
    return this.uploads.filter(({ state }) => state !== 'cancelled').map(({ file }) => file);
  }

  get ids(): string[] {
    return this.uploads.flatMap(({ id }) => id ?? []);
  }

  get isBusy(): boolean {
    return this.#running.size > 0;
  }

  get failed(): Upload[] {
    return this.uploads.filter(({ state }) => state === 'failed');
  }

  add(files: File[]): void {
    this.uploads = [...this.uploads, ...files.map((file): Upload => ({ file, state: 'chosen' }))];
    this.advance();
  }

  remove(...removed: Upload[]): void {
    this.uploads = this.uploads.filter((upload) => !removed.includes(upload));
    for (const upload of removed) this.#stop(upload);
    this.advance();
  }

  cancel(upload: Upload): void {
    if (upload.state !== 'waiting' && upload.state !== 'uploading') return;
    this.#stop(upload);
    upload.state = 'cancelled';
    this.advance();
  }

  retry(upload: Upload): void {
    if (upload.state !== 'failed' && upload.state !== 'cancelled') return;
    Object.assign(upload, { state: 'chosen', error: undefined });
    this.advance();
  }

  /** Starts what can be started. Call it when `action` may have come. */
  advance(): void {
    const action = this.#settings.action();
    for (const upload of this.uploads) {
      if (upload.state !== 'chosen' && upload.state !== 'waiting') continue;
      upload.state = action ? 'waiting' : 'chosen';
      if (action && this.#running.size < AT_ONCE) this.#start(upload, action);
    }
    this.#settings.onChange();
  }

  #stop(upload: Upload): void {
    const run = this.#running.get(upload);
    this.#running.delete(upload);
    upload.progress = undefined;
    run?.reset();
  }

  #start(upload: Upload, action: UploadAction): void {
    const run = new AsyncAction<void, string>((context) =>
      this.#send(upload.file, action, context),
    );
    this.#running.set(upload, run);
    upload.state = 'uploading';
    run.subscribe(({ state, previous }) => {
      if (this.#running.get(upload) !== run || previous !== 'loading') return;
      upload.progress = run.progress;
      if (state === 'loading') return this.#settings.onChange();
      const isDone = state === 'success';
      Object.assign(upload, {
        state: isDone ? 'done' : 'failed',
        id: run.result,
        error: run.error,
      });
      this.#stop(upload);
      this.advance();
      this.#settings.onEnd(upload);
    });
    void run.run();
  }

  /** An action that never tells of progress may take long in silence, so only one that does is given up on. */
  async #send(
    file: File,
    action: UploadAction,
    { signal, progress }: { signal: AbortSignal; progress(fraction: number): void },
  ): Promise<string> {
    const timeout = this.#settings.timeout();
    const id = await withDeadline(timeout ?? DEADLINE_MS, signal, (deadline) => {
      if (timeout === undefined) deadline.suspend();
      function report(fraction: number) {
        deadline.extend();
        progress(fraction);
      }
      return action({ file, signal: deadline.signal, progress: report });
    });
    if ((typeof id === 'string' && id) || typeof id === 'number') return `${id}`;
    throw new RangeError('The action of <async-upload> has to give an id, as text or a number', {
      cause: id,
    });
  }
}

import type { AsyncAction } from '../../../actions/async-action.js';
import { pathOf } from '../../../actions/field-paths.js';
import { SendError } from '../../../actions/send-error.js';
import { uploadsIn, type UploadElement } from '../../../dom/uploads.js';
import { clearBoxNameOf } from '../../../interop/django-widgets.js';
import type { Feature, FormContext } from '../features.js';
import { describeFile, nameOf, type FormField } from '../fields.js';
import type { RecordState, Submission } from '../record-state.js';
import type { FormRequest } from '../request.js';
import { hasChanged, isSameValue, type Entry } from '../snapshot.js';
import { sizeOf } from '../transport.js';

interface Upload extends UploadElement {
  showSubmission?(
    action: AsyncAction,
    progressOf: (file: File) => number | undefined,
    cancel: () => void,
  ): void;
}

const isFile = (value: FormDataEntryValue): value is File =>
  typeof value !== 'string' && !!value.name;

const fileFieldsOf = ({ snapshot }: FormRequest) =>
  [...snapshot.values].filter(([field]) => field.type === 'file') as [FormField, string[]][];

/** Has each row of an `<async-upload>` show its own share of the bytes that have been sent. */
function showProgress({ action, request }: Submission, entries: readonly Entry[]): void {
  const starts = new Map<string, number>();
  let total = 0;
  for (const [, value] of entries) {
    if (isFile(value)) starts.set(describeFile(value), total);
    total += sizeOf(value);
  }
  function progressOf(file: File): number | undefined {
    const start = starts.get(describeFile(file));
    if (action.state !== 'loading' || action.progress === undefined || start === undefined)
      return undefined;
    const sent = action.progress * total - start;
    return sent >= file.size ? 1 : Math.max(0, sent / (file.size || 1));
  }
  for (const upload of uploadsIn<Upload>(request.snapshot.form))
    upload.showSubmission?.(action, progressOf, () => action.abort());
}

/** Sends each file once, shows its progress, and names one that can no longer be read. */
export default class UploadsFeature implements Feature {
  readonly #context: FormContext;
  /** The files that the server has, which each later autosave would send again. */
  readonly #stored = new WeakMap<RecordState, Map<FormField, string[]>>();

  constructor(context: FormContext) {
    this.#context = context;
  }

  prepare(submission: Submission): Promise<FormRequest> | FormRequest {
    const request = { ...submission.request, entries: this.#entriesToSend(submission) };
    const files = request.entries.filter(([, value]) => isFile(value)) as [string, File][];
    if (submission.record.ownsForm) showProgress(submission, request.entries);
    // A page that is going cannot wait.
    if (!files.length || request.settings.action || document.hidden) return request;
    return Promise.all(files.map((it) => this.#checkReadable(...it))).then(() => request);
  }

  stored({ request, record }: Submission): void {
    if (request.settings.autosave && request.saves)
      this.#stored.set(record, new Map(fileFieldsOf(request)));
  }

  /** Once Django's Clear has been saved, neither that box nor a file that was sent before it says anything true. */
  show({ request, result, record }: Submission): void {
    const { snapshot, settings } = request;
    if (result!.type !== 'saved' || !settings.autosave) return;
    for (const [input] of fileFieldsOf(request)) {
      const box = [...snapshot.values.keys()].find(
        ({ name }) => name === clearBoxNameOf(input.name),
      );
      if (!box || !snapshot.values.get(box)) continue;
      box.checked = false;
      this.#stored.get(record)?.delete(input);
      if (!hasChanged(snapshot, input)) input.value = '';
    }
  }

  #entriesToSend({ request, record }: Submission): readonly Entry[] {
    let { entries } = request;
    for (const [field, files] of fileFieldsOf(request)) {
      const name = nameOf(field);
      const stored = this.#stored.get(record)?.get(field) ?? [];
      const own = entries.filter((entry) => entry[0] === name);
      // Rails adds an empty value, and then replaces the record's files by all that is posted under the name.
      if (own.some(([, value]) => value === '')) {
        const isUnchanged =
          isSameValue(files, stored) && (files.length > 0 || request.trigger === 'autosave');
        if (isUnchanged && (files.length || own.length < 3))
          entries = entries.filter((entry) => entry[0] !== name);
        continue;
      }
      const old = own.filter(([, value]) => isFile(value) && stored.includes(describeFile(value)));
      // Other servers take a field with nothing chosen for no change.
      const blank: Entry = [name, new File([], '', { type: 'application/octet-stream' })];
      entries = entries.flatMap((entry) =>
        !old.includes(entry)
          ? [entry]
          : entry === own[0] && old.length === own.length
            ? [blank]
            : [],
      );
    }
    return entries;
  }

  /** A browser cannot send a file that has changed on disk since it was chosen, and does not say so. */
  async #checkReadable(name: string, file: File): Promise<void> {
    try {
      await file.slice(0, 1).arrayBuffer();
    } catch (cause) {
      const message = this.#context.localizer.get('fileChanged', { query: file.name });
      throw new SendError('invalid', `${file.name} can no longer be read`, cause, [
        { path: pathOf(name), message },
      ]);
    }
  }
}

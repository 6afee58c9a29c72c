// What a form and its `<async-upload>`s know of each other. It may not be defined.
import type { AsyncAction } from '../../actions/async-action.js';
import { describeFile } from './fields/fields.js';
import { sizeOf } from './request/request.js';
import type { Submission } from './request/submission.js';

interface UploadField extends Element {
  uploading?: boolean;
  value?: string;
  showSubmission?(
    action: AsyncAction,
    progressOf: (file: File) => number | undefined,
    cancel: () => void,
  ): void;
}

const uploadsIn = (form: Element | null) => [
  ...(form?.querySelectorAll<UploadField>('async-upload') ?? []),
];

export const hasRunningUploads = (form: Element | null): boolean =>
  uploadsIn(form).some(({ uploading }) => uploading);

export function clearUploads(form: Element | null): void {
  for (const upload of uploadsIn(form)) upload.value = '';
}

/** Where each file starts in the body, in bytes, and how long that is. */
function layoutOf(formData: FormData) {
  const starts = new Map<string, number>();
  let total = 0;
  for (const [, value] of formData) {
    if (typeof value !== 'string') starts.set(describeFile(value), total);
    total += sizeOf(value);
  }
  return { starts, total };
}

/** Has each row show its own share of the bytes that have been sent. */
export function showOnUploads(
  submission: Submission,
  action: AsyncAction,
  cancel: () => void,
): void {
  let layout: ReturnType<typeof layoutOf> | undefined;
  function progressOf(file: File): number | undefined {
    if (action.state !== 'loading' || action.progress === undefined) return undefined;
    const { starts, total } = (layout ??= layoutOf(submission.formData));
    const start = starts.get(describeFile(file));
    if (start === undefined) return undefined;
    const sent = action.progress * total - start;
    return sent >= file.size ? 1 : Math.max(0, sent / (file.size || 1));
  }
  for (const upload of uploadsIn(submission.form))
    upload.showSubmission?.(action, progressOf, cancel);
}

// Tells of a save that has failed when its form can no longer say so.
import type { FailureNotice } from '../../../actions/left-save.js';
import { reasonOf, SendError } from '../../../actions/send-error.js';
import { Localizer } from '../../../controllers/host/localizer.js';
import type { showToast } from '../../attune-toast/show-toast.js';
import { isPassword, isSecret, type FormField } from '../fields/fields.js';
import type { Submission } from '../request/submission.js';

type ToastSource = (anchor: Element) => Promise<{ showToast: typeof showToast }>;

const LONGEST_TITLE = 40;

let importToast: ToastSource | undefined;

export function toastThrough(source: ToastSource): void {
  importToast = source;
}

/** A save fails when the network does, and then it is too late to fetch code. */
export function prepareToast(anchor: Element): void {
  importToast?.(anchor).catch(() => {});
}

const isPlainText = (field: FormField) =>
  field.type === 'text' && !isPassword(field) && !isSecret(field);

/** The text of the first plain field, which as a rule is the record's name. */
function titleOf({ fieldValues, formData }: Submission): string {
  const named = fieldValues.fields.find(isPlainText);
  const title = [...`${formData.get(named?.name ?? '') ?? ''}`.trim()];
  return title.slice(0, LONGEST_TITLE).join('') + (title.length > LONGEST_TITLE ? '…' : '');
}

function messageOf(error: unknown, submission: Submission, localizer: Localizer): string {
  const query = titleOf(submission);
  const reason = reasonOf(error);
  const ownWords = reason === 'failed' || reason === 'invalid' ? '' : localizer.get(reason);
  const cause = (error instanceof SendError && error.errors[0]?.message) || ownWords;
  const news = localizer.get(query ? 'recordNotSaved' : 'notSaved', { query });
  return cause ? `${news} · ${cause}` : news;
}

/** Resolves to whether Retry was pressed. It stays until the user has dealt with it. */
export async function showFailure(
  { error, offersRetry, signal }: FailureNotice,
  submission: Submission,
  anchor: Element,
): Promise<boolean> {
  const localizer = new Localizer(anchor);
  const message = messageOf(error, submission, localizer);
  const action = offersRetry ? localizer.get('retry') : '';
  const toast = await importToast?.(anchor).catch(() => undefined);
  if (toast)
    return toast.showToast({ message, action, signal, anchor, tone: 'danger', duration: Infinity });
  if (action) return confirm(`${message}\n${localizer.get('failed')}`);
  alert(message);
  return false;
}

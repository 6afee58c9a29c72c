// Reports a save that has failed when its form can no longer show that.
import { reasonOf, SendError } from '../../../../actions/send-error.js';
import { Localizer } from '../../../../controllers/host/localizer.js';
import { isPassword, isSecret, type FormField } from '../../fields.js';
import { failureOf } from '../../../../actions/interpret.js';
import type { Submission } from '../../record-state.js';
import { toastSource } from '../../toast-source.js';

const MAX_TITLE = 40;

/** A save fails when the network does, and then it is too late to fetch code. */
export function prepareToast(anchor: Element): void {
  toastSource.load?.(anchor).catch(() => {});
}

const isPlainText = (field: FormField) =>
  field.type === 'text' && !isPassword(field) && !isSecret(field);

/** The text of the first plain field, which as a rule is the record's name. */
function recordNameOf({ request }: Submission): string {
  const [, value = ''] = [...request.snapshot.values].find(([field]) => isPlainText(field)) ?? [];
  const title = [...`${value}`.trim()];
  return title.slice(0, MAX_TITLE).join('') + (title.length > MAX_TITLE ? '…' : '');
}

function messageOf(submission: Submission, localizer: Localizer): string {
  const { error, result } = submission;
  const query = recordNameOf(submission);
  if (result!.type === 'unconfirmed')
    return [localizer.get('unconfirmed'), query].filter(Boolean).join(' · ');
  const reason = failureOf(result) ?? reasonOf(error);
  const own = reason === 'failed' || reason === 'invalid' ? '' : localizer.get(reason);
  const cause = (error instanceof SendError && error.errors[0]?.message) || own;
  const text = localizer.get(query ? 'recordNotSaved' : 'notSaved', { query });
  return cause ? `${text} · ${cause}` : text;
}

/** Resolves to whether Retry was pressed. It stays until the user has dealt with it, or `signal` aborts. */
export async function showFailure(
  submission: Submission,
  offersRetry: boolean,
  anchor: Element,
  signal: AbortSignal,
): Promise<boolean> {
  const localizer = new Localizer(anchor);
  const message = messageOf(submission, localizer);
  const action = offersRetry ? localizer.get('retry') : '';
  const toast = await toastSource.load?.(anchor).catch(() => undefined);
  if (toast)
    return toast.showToast({ message, action, signal, anchor, tone: 'danger', duration: Infinity });
  if (action) return confirm(`${message}\n${localizer.get('failed')}`);
  alert(message);
  return false;
}

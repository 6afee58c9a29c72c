// Sending by the page's own `action`, in place of `fetch`.
import type { FormValues } from '../../../actions/form-values.js';
import { SendError } from '../../../actions/send-error.js';
import { givenErrors } from '../../../actions/server-errors.js';
import { isObject } from '../../../checks/arguments.js';
import { isUnanswered, responseIn } from '../../../interop/http-clients.js';
import { isObservable, subscribeTo } from '../../../timing/observable.js';
import { nameOf } from '../fields/fields.js';
import type { Submission } from './submission.js';

/** What a rejection that holds no answer stands for. */
function failureOf(rejection: unknown, { snapshot }: Submission): unknown {
  if (isUnanswered(rejection)) return new TypeError('No answer came', { cause: rejection });
  // The errors of an `AggregateError` are not for users.
  const hasErrors =
    isObject(rejection) && 'errors' in rejection && !(rejection instanceof AggregateError);
  const names = [...snapshot.values.keys()].map(nameOf);
  const errors = hasErrors ? givenErrors({ errors: rejection.errors ?? {} }, names) : [];
  return errors.length ? new SendError('refused', 'Refused', rejection, errors) : rejection;
}

/** Gives what `action` gave, or the `Response` for which it rejected. */
export async function callAction(
  submission: Submission,
  signal: AbortSignal,
  progress: (fraction: number) => void,
): Promise<unknown> {
  const { settings, formData, record, verdict, fieldValues } = submission;
  let values: unknown = verdict?.output;
  const context = {
    formData,
    record,
    signal,
    progress,
    // Only a page that uses them is warned of names that do not nest.
    get values() {
      return (values ??= fieldValues.nest()) as FormValues;
    },
  };
  try {
    const result = await settings.action!(context);
    return isObservable(result) ? await subscribeTo(result, signal) : result;
  } catch (rejection) {
    if (signal.aborted) throw rejection;
    submission.rejection = rejection;
    const response = responseIn(rejection);
    if (response) return response;
    throw failureOf(rejection, submission);
  }
}

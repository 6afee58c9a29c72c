// What a file field says of its files.
import { responseOf } from '../../actions/retry.js';
import { SendError } from '../../actions/send-error.js';
import type { Localizer } from '../../controllers/host/localizer.js';
import type { Refusal } from './limits.js';
import type { Upload } from './upload-queue.js';

/** More are told by their number. */
const MOST_NAMED = 5;

/** So that a right-to-left name does not scramble the words around it. */
const isolated = (name: string) => `\u2068${name}\u2069`;

export function failureOf({ error }: Upload, localizer: Localizer): string {
  if (responseOf(error)?.status === 413) return localizer.get('tooLargeToUpload');
  const messages = error instanceof SendError ? error.errors.map(({ message }) => message) : [];
  return (
    messages.join(' ') || (typeof error === 'string' && error) || localizer.get('uploadFailed')
  );
}

export function endOf(upload: Upload, localizer: Localizer): string {
  const query = isolated(upload.file.name);
  if (upload.state === 'done') return localizer.get('uploaded', { query });
  return `${query}: ${upload.state === 'failed' ? failureOf(upload, localizer) : localizer.get('aborted')}`;
}

export function additionOf(files: File[], localizer: Localizer): string {
  if (files.length > MOST_NAMED) return localizer.get('itemsAdded', { count: files.length });
  const query = files.map(({ name }) => isolated(name)).join(', ');
  return query && localizer.get('itemAdded', { query });
}

export const removalOf = ({ name }: File, localizer: Localizer): string =>
  localizer.get('itemRemoved', { query: isolated(name) });

/** A line for each reason. `limits` has the greatest size and number. */
export function refusalLines(
  refusals: Refusal[],
  localizer: Localizer,
  limits: { query: string; count: number },
): string[] {
  const messages = refusals.map(({ reason, count = limits.count }) =>
    localizer.get(reason, { ...limits, count }),
  );
  return [...new Set(messages)].map((message) => {
    const names = refusals.filter((_, i) => messages[i] === message).map(({ name }) => name);
    const rest = names.length > MOST_NAMED ? ` +${names.length - MOST_NAMED}` : '';
    return `${names.slice(0, MOST_NAMED).map(isolated).join(', ')}${rest}: ${message}`;
  });
}

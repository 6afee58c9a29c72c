// The upload to `url`.
import { isHtml } from '../../actions/response-body.js';
import { SendError } from '../../actions/send-error.js';
import { errorsInText } from '../../actions/server-errors.js';
import { controlsOf } from '../../dom/forms.js';
import { postWithProgress } from '../../dom/request-progress.js';
import { csrfHeaders, isTokenName } from '../../interop/csrf.js';
import type { UploadAction } from './upload-queue.js';

/** More than this is a page, or a record with no id. */
const LONGEST_ID = 2000;

/** As text, or as `{ "id": … }`. A 64-bit number keeps its digits. */
function idIn(text: string): string | undefined {
  let json: unknown;
  try {
    json = JSON.parse(text.replace(/("id"\s*:\s*)(\d{16,})/, '$1"$2"'));
  } catch {
    return text.length > LONGEST_ID ? undefined : text;
  }
  const id =
    typeof json === 'object'
      ? (json as { id?: unknown } | null)?.id
      : typeof json === 'string'
        ? json
        : text;
  return typeof id === 'string' || typeof id === 'number' ? `${id}` : undefined;
}

const tokensOf = (form: HTMLFormElement | null) =>
  (form ? controlsOf(form) : []).filter(({ type, name }) => type === 'hidden' && isTokenName(name));

export const postFile =
  (address: string, name: string, form: HTMLFormElement | null): UploadAction =>
  async ({ file, signal, progress }) => {
    const url = new URL(address, document.baseURI);
    const isOwn = url.origin === location.origin;
    const headers = new Headers([
      ['accept', 'application/json, text/plain'],
      ...(isOwn ? csrfHeaders() : []),
    ]);
    const body = new FormData();
    for (const token of isOwn ? tokensOf(form) : []) body.append(token.name, token.value);
    body.append(name || 'file', file);
    progress(0);
    const response = await postWithProgress(url, { body, headers, signal, onProgress: progress });
    // A page is no id, even with status 200, as a sign-in has.
    const text =
      isHtml(response) && /^\s*</.test(await response.clone().text())
        ? ''
        : (await response.text()).trim();
    const id = response.ok && idIn(text);
    if (id) return id;
    const errors = [400, 415, 422].includes(response.status) ? errorsInText(text, [name]) : [];
    const problem = response.ok ? 'answered with no id' : `answered ${response.status}`;
    throw new SendError('failed', `${url.pathname} ${problem}`, response, errors);
  };

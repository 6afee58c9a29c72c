// The upload to `url`.
import { isHtml } from '../../actions/response-body.js';
import { SendError } from '../../actions/send-error.js';
import { errorsInText } from '../../actions/server-errors.js';
import { controlsOf } from '../../dom/forms.js';
import { postWithProgress } from '../../dom/request-progress.js';
import { csrfHeaders, isTokenName } from '../../interop/csrf.js';
import { idIn } from './upload-id.js';
import type { UploadAction } from './upload-queue.js';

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
    const id = response.ok && idIn(text, file);
    if (id) return id;
    const errors = [400, 415, 422].includes(response.status) ? errorsInText(text, [name]) : [];
    const problem = response.ok ? 'answered with no id' : `answered ${response.status}`;
    throw new SendError('failed', `${url.pathname} ${problem}`, response, errors);
  };

import { clock } from './page.js';

export const fileOf = (name, text = name, type = 'text/plain') => new File([text], name, { type });

export function transferOf(files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  return transfer;
}

export const inputOf = (upload) =>
  upload.querySelector('[type=file]') ?? upload.shadowRoot.querySelector('input');

/** What a browser does as its picker closes. No driver here can work a real one. */
export async function pick(upload, ...files) {
  const input = inputOf(upload);
  Reflect.set(HTMLInputElement.prototype, 'files', transferOf(files).files, input);
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  input.dispatchEvent(new Event('change', { bubbles: true }));
  await clock.tickAsync(0);
}

/** Gives the upload an action whose calls wait to be settled. */
export function holdUploads(upload) {
  const calls = [];
  upload.action = (context) => {
    calls.push({ ...context, ...Promise.withResolvers() });
    return calls.at(-1).promise;
  };
  return calls;
}

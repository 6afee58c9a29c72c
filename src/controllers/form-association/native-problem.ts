import { copyFlags } from './form.js';

interface Judged {
  validationMessage: string;
  validity: ValidityState;
}

/** Why a native control is invalid, if it is. */
export const problemOf = ({ validationMessage: message, validity }: Judged) =>
  message ? { message, flags: copyFlags(validity) } : undefined;

/** What the browser says of a required control of this kind that has no value. */
export function missingValue(kind: 'checkbox' | 'radio' | 'select' | 'file') {
  const control = document.createElement(kind === 'select' ? 'select' : 'input');
  if (kind !== 'select') control.setAttribute('type', kind);
  const { validationMessage } = Object.assign(control, { name: kind, required: true });
  // The DOMs that unit tests run in may have no messages.
  return { message: validationMessage || 'Required', flags: { valueMissing: true } };
}

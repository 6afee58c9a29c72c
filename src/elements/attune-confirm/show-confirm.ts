import { check, checkChoice, checkFunction, checkKeys } from '../../checks/arguments.js';
import { checkAnchorAndSignal, inheritStyle } from '../../controllers/overlay/anchor.js';
import type { AttuneConfirm, ConfirmOptions } from './attune-confirm.js';

/** Asks in a modal dialog. Resolves to whether the user confirmed, and any `action` succeeded. */
export function showConfirm(question: string | ConfirmOptions): Promise<boolean> {
  const options = typeof question === 'string' ? { title: question } : question;
  checkKeys(
    'the question',
    options,
    'title, message, confirmLabel, cancelLabel, tone, action, signal, anchor',
  );
  const {
    title = '',
    message = '',
    confirmLabel = '',
    cancelLabel = '',
    tone = 'neutral',
    action,
    signal,
    anchor,
  } = options;
  for (const [name, text] of Object.entries({ title, message, confirmLabel, cancelLabel })) {
    check(typeof text === 'string', name, 'text', text);
  }
  check(!!(title + message).trim(), 'title or message', 'text', title);
  checkChoice('tone', tone, 'neutral, danger');
  if (action !== undefined) checkFunction('action', action);
  checkAnchorAndSignal(options);
  if (signal?.aborted) return Promise.resolve(false);
  const element = document.createElement('attune-confirm') as AttuneConfirm;
  inheritStyle(element, anchor ?? document.body);
  return element.ask(options);
}

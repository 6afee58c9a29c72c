import { check, checkChoice, checkDurations, checkKeys } from '../../checks/arguments.js';
import { checkAnchorAndSignal, inheritStyle } from '../../controllers/overlay/anchor.js';
import type { AttuneToast, ToastTone } from './attune-toast.js';

export interface ToastOptions {
  message: string;
  /** The label of a button, such as Undo. */
  action?: string;
  /** Default: `neutral`. */
  tone?: ToastTone;
  /** How long it stays, in ms. Default: 4000, or 8000 with an action. `Infinity` adds a close button. */
  duration?: number;
  /** Takes it away. */
  signal?: AbortSignal;
  /** An element whose skin, language and variables it wears. Default: the body. */
  anchor?: Element;
}

/** Shows a short message. Resolves to whether its action was pressed. */
export function showToast(toast: string | ToastOptions): Promise<boolean> {
  const options = typeof toast === 'string' ? { message: toast } : toast;
  checkKeys('the toast', options, 'message, action, tone, duration, signal, anchor');
  const {
    message,
    action = '',
    tone = 'neutral',
    duration = action ? 8000 : 4000,
    signal,
    anchor,
  } = options;
  check(typeof message === 'string' && !!message.trim(), 'message', 'text', message);
  check(typeof action === 'string', 'action', 'the label of a button', action);
  checkChoice('tone', tone, 'neutral, success, danger');
  checkDurations({ duration });
  checkAnchorAndSignal(options);
  if (signal?.aborted) return Promise.resolve(false);
  const element = document.createElement('attune-toast') as AttuneToast;
  inheritStyle(element, anchor ?? document.body);
  return element.show({ message, action, tone, duration, signal });
}

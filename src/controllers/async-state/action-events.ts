import type { ActionChange, ActionState, AsyncAction } from '../../actions/async-action.js';
import { emit } from '../../dom/events.js';
import { reportUnlessHandled } from './unhandled.js';

export interface ActionEvents {
  'state-change': CustomEvent<{ state: ActionState; previous: ActionState }>;
  'action-success': CustomEvent<{ result: unknown }>;
  'action-error': CustomEvent<{ error: unknown }>;
}

export function emitState(host: Element, { state, previous }: ActionChange): void {
  if (state !== previous) emit(host, 'state-change', { state, previous });
}

/** Reports success or failure. A failure that nobody handles goes to `reportError`. */
export function emitOutcome(
  host: Element,
  action: Pick<AsyncAction, 'result' | 'error'>,
  state: ActionState,
): void {
  const { result, error } = action;
  if (state === 'success') emit(host, 'action-success', { result });
  if (state === 'error')
    reportUnlessHandled(action, error, !emit(host, 'action-error', { error }, true));
}

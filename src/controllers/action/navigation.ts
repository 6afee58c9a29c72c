import { Timer } from '../../timing/timer.js';

/** A download or an empty answer leaves the page in place, and not every browser says so. */
const GIVE_UP_MS = 30_000;
/** When the answer goes elsewhere, this is enough to outlast a double click. */
const ELSEWHERE_MS = 1000;

/**
 * Follows a native submission. Calls `sent` once the browser has read the fields, and `done` when
 * the page is still in use: Back restored it, the navigation was stopped, or the answer went
 * elsewhere. Returns a function that stops watching.
 */
export function watchSubmission(
  form: HTMLFormElement,
  submitter: Element | null,
  timeout: number,
  sent: () => void,
  done: () => void,
): () => void {
  const setting = (name: string) =>
    submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
  const leavesPage = /^(|_self|_top|_parent)$/.test(setting('target'));
  const { navigation } = globalThis as { navigation?: EventTarget };
  const listening = new AbortController();
  const timer = new Timer();
  const followUntilStopped = (event: Event) =>
    (event as Event & { signal: AbortSignal }).signal.addEventListener('abort', done, listening);
  form.addEventListener('formdata', sent, listening);
  // The first `pageshow` is only the end of loading, which a quick user can beat.
  addEventListener('pageshow', ({ persisted }) => persisted && done(), listening);
  navigation?.addEventListener('navigate', followUntilStopped, {
    signal: listening.signal,
    once: true,
  });
  timer.start(
    setting('method') === 'dialog' ? 0 : leavesPage ? timeout || GIVE_UP_MS : ELSEWHERE_MS,
    done,
  );
  return () => {
    listening.abort();
    timer.stop();
  };
}

import { reasonOf } from './send-error.js';

const FIRST_MS = 1000;
const LONGEST_MS = 60_000;
/** Not Implemented and HTTP Version Not Supported, which no wait will mend. */
const LASTING_STATUSES = [501, 505];

export const responseOf = (error: unknown): Response | undefined =>
  error instanceof Error && error.cause instanceof Response ? error.cause : undefined;

/** Whether no response came. `fetch` tells of that by a `TypeError`. */
export const isNetworkFailure = (error: unknown): boolean =>
  error instanceof TypeError ||
  (error as Error | undefined)?.name === 'TimeoutError' ||
  (error instanceof Error && isNetworkFailure(error.cause));

export const isRetryableStatus = (status: number): boolean =>
  status === 408 || status === 429 || (status >= 500 && !LASTING_STATUSES.includes(status));

/** Whether the same request may yet succeed: no response came, or the server was busy or broken. */
export const isRetryable = (error: unknown): boolean =>
  isNetworkFailure(error) ||
  reasonOf(error) === 'cutShort' ||
  isRetryableStatus(responseOf(error)?.status ?? 0);

/** How long the server has asked to be left alone, in ms. */
export function askedPause(error: unknown): number {
  const header = (name: string) => responseOf(error)?.headers.get(name) ?? '';
  const asked = header('retry-after');
  // The device's clock may be wrong, so a date is counted from the server's own.
  const now = Date.parse(header('date')) || Date.now();
  const ms = /^\d+$/.test(asked) ? +asked * 1000 : Date.parse(asked) - now;
  return Math.max(0, ms || 0);
}

/** The wait after so many failures in a row, in ms. Chance keeps many pages from coming back at once. */
export const backOff = (failures: number): number =>
  Math.min(LONGEST_MS, FIRST_MS * 2 ** (failures - 1)) * (1 - Math.random() / 4);

const FIRST_MS = 1000;
const LONGEST_MS = 60_000;

export const responseOf = (error: unknown): Response | undefined =>
  error instanceof Error && error.cause instanceof Response ? error.cause : undefined;

/** Whether the same request may yet succeed: no answer came, or the server was busy or broken. */
export function isPassing(error: unknown): boolean {
  const status = responseOf(error)?.status;
  if (status !== undefined) return status === 408 || status === 429 || status >= 500;
  return error instanceof TypeError || (error as Error | undefined)?.name === 'TimeoutError';
}

/** How long the server has asked to be left alone, in ms. */
export function askedPause(error: unknown): number {
  const header = responseOf(error)?.headers.get('retry-after') ?? '';
  const ms = /^\d+$/.test(header) ? +header * 1000 : Date.parse(header) - Date.now();
  return Math.max(0, ms || 0);
}

/** The wait after so many failures in a row, in ms. Chance keeps many pages from coming back at once. */
export const backOff = (failures: number): number =>
  Math.min(LONGEST_MS, FIRST_MS * 2 ** (failures - 1)) * (1 - Math.random() / 4);

import type { ServerError } from './server-errors.js';

/** Why a form was not saved. Each but `invalid` is also the key of its message. */
export type FailureReason =
  | 'failed'
  | 'invalid'
  | 'refused'
  | 'signedOut'
  | 'forbidden'
  | 'conflict'
  | 'unconfirmed'
  | 'cutShort'
  | 'tooLarge'
  | 'tooLargeToUpload'
  | 'notAPage'
  | 'otherSite';

/** A form was not saved, for a reason that we know. The `cause` is the `Response`, if one came. */
export class SendError extends Error {
  constructor(
    readonly reason: FailureReason,
    message: string,
    cause: unknown,
    /** The server's own messages, or the schema's. */
    readonly errors: ServerError[] = [],
  ) {
    super(message, { cause });
  }
}

export const reasonOf = (error: unknown): FailureReason =>
  error instanceof SendError ? error.reason : 'failed';

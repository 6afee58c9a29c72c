// When two records are the same one.
import { isObject } from '../../../checks/arguments.js';

/** A route gives as text the id that a server gives as a number. */
const keyOf = (record: unknown) =>
  isObject(record) && !Array.isArray(record) ? record : `${record ?? ''}`;

export const isSameRecord = (a: unknown, b: unknown): boolean => keyOf(a) === keyOf(b);

/** Whether a record has yet to be made, and so has no id. */
export const isNew = (record: unknown): boolean => keyOf(record) === '' || record === 'new';

/** Whether the result of a save is the id of this record, or holds it as HTTP clients do. */
export function namesRecord(result: unknown, record: unknown): boolean {
  const { id, data } = (result ?? {}) as { id?: unknown; data?: { id?: unknown } };
  return !isNew(record) && [result, id, data?.id].some((it) => isSameRecord(it, record));
}

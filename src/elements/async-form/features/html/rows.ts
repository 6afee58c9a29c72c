// The rows of a formset. A server numbers them anew in each page, so they are known by their ids.
import { isRowId, parseRowName, isRowSetName } from '../../../../interop/server-markup.js';
import {
  groupBy,
  isBlank,
  isHidden,
  markupValueOf,
  nameOf,
  valueOf,
  type FormField,
  type FieldValue,
} from '../../fields.js';

export interface Row {
  index: string;
  fields: FormField[];
  /** It is empty, or not there, until the row is saved. */
  idField?: FormField;
}

export interface RowSet {
  prefix: string;
  ours: Row[];
  /** For each of ours, the server's row, if it has one. */
  counterparts: Map<Row, Row>;
}

type Sent = ReadonlyMap<FormField, FieldValue>;

export const suffixOf = (field: FormField): string => parseRowName(nameOf(field))!.suffix;

export const idOf = (row: Row): string => row.idField?.value ?? '';

function rowsByPrefix(fields: FormField[]): Map<string, Row[]> {
  const named = fields.flatMap((field) => {
    const name = parseRowName(nameOf(field));
    return name ? { field, ...name } : [];
  });
  const rowsOf = (members: typeof named) =>
    [...groupBy(members, ({ index }) => index)].map(([index, own]) => ({
      index,
      fields: own.map(({ field }) => field),
      idField: own.find((it) => isHidden(it.field) && isRowId(it))?.field,
    }));
  return new Map(
    [...groupBy(named, ({ prefix }) => prefix)].map(([prefix, members]) => [
      prefix,
      rowsOf(members),
    ]),
  );
}

/** What a row says, as a server would show it again. */
function contentOf({ fields }: Row, read: (field: FormField) => FieldValue | undefined): string {
  const shown = fields.filter((field) => !isHidden(field) && field.type !== 'file');
  const values = shown.map((field) => [suffixOf(field), read(field) ?? ''] as const);
  return values
    .filter(([, value]) => !isBlank(value))
    .map(([suffix, value]) => suffix + `${value}`.trim())
    .join();
}

function pairRows(ours: Row[], theirs: Row[], sent: Sent, isSaved: boolean): Map<Row, Row> {
  const counterparts = new Map<Row, Row>();
  const free = new Set(theirs);
  const waiting = new Set(ours);
  function pair(own: Row, other: Row | undefined) {
    if (!other) return;
    counterparts.set(own, other);
    waiting.delete(own);
    free.delete(other);
  }
  const byId = new Map(theirs.map((row) => [idOf(row), row]));
  for (const row of ours.filter(idOf)) {
    pair(row, byId.get(idOf(row)));
    waiting.delete(row);
  }
  const wasSent = (row: Row) => row.fields.some((field) => sent.has(field));
  const wasFilled = (row: Row) =>
    row.fields.some(
      (it) => !isHidden(it) && sent.has(it) && `${sent.get(it)}` !== `${markupValueOf(it)}`,
    );
  const byContent = groupBy([...free], (row) => contentOf(row, valueOf));
  for (const row of [...waiting].filter(wasSent)) {
    const content = contentOf(row, (field) => sent.get(field));
    if (content) pair(row, byContent.get(content)?.shift());
  }
  // The server may have tidied what it stored. With other numbers, a row may be somebody else's.
  const [filled, created] = [[...waiting].filter(wasFilled), [...free].filter(idOf)];
  if (isSaved && filled.length === created.length)
    filled.forEach((row, i) => pair(row, created[i]));
  const unsaved = [...free].filter((row) => !idOf(row));
  [...waiting].forEach((row, i) => pair(row, unsaved[i]));
  return counterparts;
}

/** Numbered fields with no ids, such as a survey's questions, are no rows. */
export function rowSetsOf(
  ours: FormField[],
  theirs: FormField[],
  sent: Sent,
  isSaved: boolean,
): RowSet[] {
  const theirRows = rowsByPrefix(theirs);
  return [...rowsByPrefix(ours)].flatMap(([prefix, rows]) => {
    const others = theirRows.get(prefix) ?? [];
    const areRows = isRowSetName(prefix) || [...rows, ...others].some((row) => row.idField);
    return areRows
      ? { prefix, ours: rows, counterparts: pairRows(rows, others, sent, isSaved) }
      : [];
  });
}

// Reads the id in the response to an upload. A maintenance notice or a warning may come with status 200 too.

/** More than this is a page, or a record with no id. */
const LONGEST_ID = 2000;

/** An id is one word, such as a key, a path or a URL. Only the file's own name may add spaces or other scripts. */
function isId(text: string, file: Pick<File, 'name'>): boolean {
  const name = file.name.normalize().toLowerCase();
  const rest = text
    .normalize()
    .toLowerCase()
    .replace(name.replace(/\.\w+$/, ''), '_');
  const isAllowed = (letter: string) => letter <= '~' || name.includes(letter);
  return text.length <= LONGEST_ID && !/[\s<]/.test(rest) && [...rest].every(isAllowed);
}

/** As text, or as `{ "id": … }`. A 64-bit number keeps its digits. */
export function idIn(text: string, file: Pick<File, 'name'>): string | undefined {
  let json: unknown = text;
  try {
    json = JSON.parse(text.replace(/("id"\s*:\s*)(\d{16,})/, '$1"$2"'));
  } catch {
    // It is plain text.
  }
  if (typeof json === 'number') return text;
  if (typeof json === 'string') return isId(json, file) ? json : undefined;
  const { id, success, ok } = (json ?? {}) as Record<string, unknown>;
  const hasId = typeof id === 'string' || typeof id === 'number';
  return hasId && success !== false && ok !== false ? `${id}` : undefined;
}

// Reads the id in the response to an upload. A maintenance notice or a warning may come with status 200 too.

/** More than this is a page, or a record with no id. */
const LONGEST_ID = 2000;

/** How languages print a failure, a sentence's end, and JSON that was cut short. */
const NO_ID = /^(false|none|null|error|0|-\d+)$|[.!]$|^[[{]/;

/** An id is one word, such as a key or a URL. Only the stored file's name or path may have spaces or other scripts. */
function isId(given: string, file: Pick<File, 'name'>): boolean {
  const [text, name] = [given, file.name].map((it) => it.normalize().toLowerCase());
  const [, stem, extension = ''] = /^([^]*?)(\.\w+)?$/.exec(name)!;
  const startsAsPath = text.startsWith(stem) || /^\S*[/\\]/.test(text);
  const isPath = startsAsPath && text.endsWith(extension || stem);
  const isWord = [...text].every((it) => it !== ' ' && (it <= '~' || name.includes(it)));
  return (
    text.length <= LONGEST_ID && !/[\n\t<]/.test(text) && (isPath || (isWord && !NO_ID.test(text)))
  );
}

/** As text, or as `{ "id": … }`. A 64-bit number keeps its digits. */
export function idIn(text: string, file: Pick<File, 'name'>): string | undefined {
  let json: unknown = text;
  try {
    json = JSON.parse(text.replace(/("id"\s*:\s*)(\d{16,})/, '$1"$2"'));
  } catch {
    // It is plain text.
  }
  if (typeof json === 'number') json = text;
  if (typeof json === 'string') return isId(json, file) ? json : undefined;
  const { id, success, ok, error } = (json ?? {}) as Record<string, unknown>;
  const hasId = typeof id === 'string' || typeof id === 'number';
  return hasId && success !== false && ok !== false && !error ? `${id}` : undefined;
}

// Which files a field takes.

export type RefusalReason = 'wrongType' | 'largerThan' | 'mostItems' | 'isFolder';

export interface Refusal {
  name: string;
  reason: RefusalReason;
  /** The limit that it is over, if that is not the field's own. */
  count?: number;
}

export interface Limits {
  accept: string;
  maxSize?: number;
  /** How many more files there may be. */
  room: number;
}

/** Images for which some systems have no type. */
const UNTYPED_IMAGE = /\.(heic|heif|avif|jxl|dng)$/;

/** The ends of types that do not spell their extension, and that a system has only with their program. */
const EXTENSIONS = Object.entries({
  'spreadsheetml.sheet': 'xlsx',
  'wordprocessingml.document': 'docx',
  'presentationml.presentation': 'pptx',
  'ms-excel': 'xls',
  msword: 'doc',
  'ms-powerpoint': 'ppt',
  'opendocument.spreadsheet': 'ods',
  'opendocument.text': 'odt',
  'opendocument.presentation': 'odp',
  markdown: 'md',
});

/** The extensions of a type: those that it spells, as `x-7z-compressed` and `epub+zip` do, or the one listed. */
function extensionsOf(subtype: string): string[] {
  const listed = EXTENSIONS.find(([end]) => subtype.endsWith(end));
  return listed ? [listed[1]] : subtype.split('+')[0].split(/[.-]/);
}

/** `5MB` is 5,000,000 bytes, and `5MiB` 5,242,880. */
export function parseSize(text: string): number | undefined {
  const [, amount, prefix = '', binary] =
    /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?b?$/i.exec(text) ?? [];
  const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
  return amount === undefined ? undefined : Math.round(+amount * (binary ? 1024 : 1000) ** power);
}

/** Systems disagree on types, so an extension that spells one counts too, as `.csv` does for `text/csv`. */
export function isAccepted({ name, type }: Pick<File, 'name' | 'type'>, accept: string): boolean {
  const fileName = name.toLowerCase();
  const rules = accept
    .toLowerCase()
    .split(',')
    .map((rule) => rule.trim())
    .filter((rule) => /^\.|\//.test(rule));
  const allows = (rule: string) => {
    if (rule.startsWith('.')) return fileName.endsWith(rule);
    const [kind, subtype] = rule.split(';')[0].split('/');
    if (subtype !== '*')
      return (
        type === `${kind}/${subtype}` ||
        extensionsOf(subtype).some((it) => fileName.endsWith(`.${it}`))
      );
    return (
      kind === '*' ||
      type.startsWith(`${kind}/`) ||
      (kind === 'image' && UNTYPED_IMAGE.test(fileName))
    );
  };
  return !rules.length || rules.some(allows);
}

/** Refuses each file that it has to, and keeps the others. */
export function sortOut(files: File[], { accept, maxSize, room }: Limits) {
  const taken: File[] = [];
  const refusals: Refusal[] = [];
  for (const file of files) {
    // A file's size is read only if it has to be: the browser asks the disk, and waits.
    const { name } = file;
    if (!isAccepted(file, accept)) refusals.push({ name, reason: 'wrongType' });
    else if (maxSize !== undefined && file.size > maxSize)
      refusals.push({ name, reason: 'largerThan' });
    else if (taken.length >= room) refusals.push({ name, reason: 'mostItems' });
    else taken.push(file);
  }
  return { taken, refusals };
}

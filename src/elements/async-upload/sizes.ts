const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** Making one is slow, and there may be hundreds of rows. */
const formats = new Map<string, Intl.NumberFormat>();

function formatFor(lang: string, power: number): Intl.NumberFormat {
  const key = `${lang} ${power}`;
  const options = {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: power > 1 ? 1 : 0,
  } as const;
  if (!formats.has(key)) {
    const isTag = /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?$/i.test(lang);
    formats.set(key, new Intl.NumberFormat(isTag ? lang : undefined, options));
  }
  return formats.get(key)!;
}

/** A size in the unit that suits `whole`, so that a part of a file is told as the file is. */
export function formatSize(bytes: number, lang: string, whole = bytes): string {
  const power = Math.min(UNITS.length - 1, Math.floor(Math.log10(Math.max(1, whole)) / 3));
  return formatFor(lang, power).format(bytes / 1000 ** power);
}

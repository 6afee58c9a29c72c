const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** Making one is slow, and there may be hundreds of rows. */
const formats = new Map<string, Intl.NumberFormat>();

const decimalsOf = (power: number) => (power > 1 ? 1 : 0);

function formatFor(lang: string, power: number): Intl.NumberFormat {
  const key = `${lang} ${power}`;
  const options = {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: decimalsOf(power),
  } as const;
  if (!formats.has(key)) {
    const isTag = /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2})?$/i.test(lang);
    formats.set(key, new Intl.NumberFormat(isTag ? lang : undefined, options));
  }
  return formats.get(key)!;
}

/** A size in the unit that suits `whole`, so that a part of a file is told as the file is. */
export function formatSize(bytes: number, lang: string, whole = bytes): string {
  let power = 0;
  // By the number as it is rounded, so that 999,999 bytes are not "1,000 kB".
  while (UNITS[power + 1] && +(whole / 1000 ** power).toFixed(decimalsOf(power)) >= 1000) power++;
  return formatFor(lang, power).format(bytes / 1000 ** power);
}

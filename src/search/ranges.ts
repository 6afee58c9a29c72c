/** From `start` up to `end`, in UTF-16 offsets as `slice` takes them. */
export type Range = [start: number, end: number];

let segmenter: Intl.Segmenter | undefined;

/** Widens a range to whole characters, as a reader sees them. */
export function widen(text: string, [start, end]: Range): Range {
  if (!/[^ -˿]/.test(text.slice(Math.max(0, start - 1), end + 1))) return [start, end];
  segmenter ??= new Intl.Segmenter();
  const characters = segmenter.segment(text);
  const { index, segment } = characters.containing(end - 1)!;
  return [characters.containing(start)!.index, index + segment.length];
}

/** Puts ranges in order, and joins those that touch. */
export function merge(ranges: Range[]): Range[] {
  const merged: Range[] = [];
  for (const [start, end] of ranges.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}

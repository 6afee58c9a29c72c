/** So few are made at once, so that the page moves only once. */
const SHORT_FORM = 24;
/** The first task has read the form, and the first element of each kind is slow to make. */
const WARM_UP = [0, 1, 1, 2, 4];
const LEAST_SIZE = 10;
/** Each costs a frame, which is the dearer the longer the form. */
const MOST_SLICES = 20;

/** How many of so many elements to make in each task, so as not to block the page. The last takes the rest. */
export function sliceSizes(count: number): number[] {
  if (count <= SHORT_FORM) return [];
  const size = Math.max(LEAST_SIZE, count / MOST_SLICES);
  return [...WARM_UP, ...Array<number>(MOST_SLICES).fill(size)];
}
